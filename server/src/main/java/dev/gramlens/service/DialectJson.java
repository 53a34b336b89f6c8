package dev.gramlens.service;

import dev.gramlens.notation.GrammarFile;
import java.util.List;

/**
 * How a file of a notation with several dialects was read.
 *
 * @param notation the id that asks for this dialect
 * @param description the dialect and the choices within it, for people to read
 */
public record DialectJson(String uri, String notation, String description) {
  /** One entry, or none if the file's notation has no dialects. */
  public static List<DialectJson> of(GrammarFile file) {
    return file.dialect().stream()
        .map(dialect -> new DialectJson(file.source().uri(), dialect.name(), dialect.value()))
        .toList();
  }
}
