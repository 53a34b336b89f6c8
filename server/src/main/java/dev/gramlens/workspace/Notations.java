package dev.gramlens.workspace;

import dev.gramlens.core.InputException;
import dev.gramlens.core.Source;
import dev.gramlens.core.Words;
import dev.gramlens.notation.Notation;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Finds a notation by what a user or an editor calls it. */
final class Notations {
  private Notations() {}

  static Notation withId(String id) {
    return Notation.withId(id)
        .orElseThrow(
            () -> new InputException(Words.quoted(id) + " is not a notation; use " + ids()));
  }

  /** Editors name a language after the notation, with or without its version, or its extension. */
  static Optional<Notation> ofLanguage(String languageId) {
    return Notation.withId(languageId)
        .or(() -> Notation.withId(languageId + "4"))
        .or(() -> Optional.of(Notation.BISON).filter(bison -> languageId.equals("yacc")))
        .or(() -> Notation.ofFile("." + languageId));
  }

  static InputException unknownFor(Source source) {
    List<String> extensions =
        Arrays.stream(Notation.values())
            .flatMap(notation -> notation.extensions().stream())
            .map(extension -> "." + extension)
            .toList();
    return new InputException(
        "cannot tell the notation of "
            + Words.visible(source.fileName())
            + ": its name does not end in "
            + Words.list(extensions, extensions.size(), "or")
            + "; give the notation with --notation or in the settings ("
            + ids()
            + ")");
  }

  private static String ids() {
    List<String> ids = Arrays.stream(Notation.values()).map(Notation::id).toList();
    return Words.list(ids, ids.size(), "or");
  }
}
