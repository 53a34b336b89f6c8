package dev.gramlens.workspace;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Says which grammar a request is about.
 *
 * @param text stands in for the file's text; without it, an open document's text or else the file's
 * @param revision a git revision, from which the file, its imports and its lexer are read
 * @param start the start rule, in place of the configured or inferred one
 * @param notation the id of a {@link Notation}, in place of the one that the extension stands for
 */
public record GrammarRef(
    String uri,
    @Nullable String text,
    @Nullable String revision,
    @Nullable String start,
    @Nullable String notation) {
  public static GrammarRef of(String uri) {
    return new GrammarRef(uri, null, null, null, null);
  }

  public static GrammarRef of(Path file) {
    return of(Uris.of(file));
  }

  public GrammarRef withText(@Nullable String other) {
    return new GrammarRef(uri, other, revision, start, notation);
  }

  public GrammarRef withStart(@Nullable String rule) {
    return new GrammarRef(uri, text, revision, rule, notation);
  }

  public GrammarRef withNotation(@Nullable String id) {
    return new GrammarRef(uri, text, revision, start, id);
  }
}
