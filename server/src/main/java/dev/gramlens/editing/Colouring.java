package dev.gramlens.editing;

import dev.gramlens.core.Location;
import dev.gramlens.core.Source;
import dev.gramlens.core.Span;
import dev.gramlens.notation.GrammarFile;
import dev.gramlens.workspace.Model;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The meaning of each stretch of a file, for an editor to colour. */
public final class Colouring {
  /** The types of semantic token, named as LSP names them. */
  public enum Type {
    FUNCTION,
    TYPE,
    MACRO,
    NAMESPACE,
    VARIABLE,
    STRING,
    REGEXP,
    KEYWORD,
    COMMENT
  }

  /** A stretch within one line. */
  public record Stretch(Location location, Type type, boolean defines) {}

  private Colouring() {}

  /** In the order of the text, without overlaps. */
  public static List<Stretch> of(Model model, GrammarFile file) {
    Source source = file.source();
    Map<Integer, Stretch> byStart = new TreeMap<>();
    for (Piece piece : Piece.in(file)) {
      // ANTLR's "options {" is one piece.
      Span span =
          piece.kind() == Piece.Kind.KEYWORD
              ? new Span(
                  piece.span().start(),
                  piece.span().start() + piece.text().split("[\\s{]", 2)[0].length())
              : piece.span();
      type(piece)
          .ifPresent(type -> byStart.put(span.start(), new Stretch(source.at(span), type, false)));
    }
    for (Occurrence name : NameIndex.of(model).in(source.uri())) {
      type(name)
          .ifPresent(
              type ->
                  byStart.put(
                      name.span().start(),
                      new Stretch(source.at(name.span()), type, !name.isUse())));
    }
    List<Stretch> stretches = new ArrayList<>();
    int covered = 0;
    for (Stretch stretch : byStart.values()) {
      if (stretch.location().span().start() >= covered) {
        addByLine(stretch, stretches);
        covered = stretch.location().span().end();
      }
    }
    return stretches;
  }

  private static void addByLine(Stretch stretch, List<Stretch> stretches) {
    Location whole = stretch.location();
    for (int number = whole.start().line(); number <= whole.end().line(); number++) {
      Span line = whole.source().line(number);
      Span part =
          new Span(
              Math.max(line.start(), whole.span().start()),
              Math.min(line.end(), whole.span().end()));
      if (part.length() > 0) {
        stretches.add(new Stretch(whole.source().at(part), stretch.type(), stretch.defines()));
      }
    }
  }

  private static Optional<Type> type(Piece piece) {
    return switch (piece.kind()) {
      case COMMENT -> Optional.of(Type.COMMENT);
      case LITERAL -> Optional.of(Type.STRING);
      case SET -> Optional.of(Type.REGEXP);
      case KEYWORD -> Optional.of(Type.KEYWORD);
      case CODE, OTHER -> Optional.empty();
    };
  }

  private static Optional<Type> type(Occurrence name) {
    return switch (name.symbol().kind()) {
      case RULE -> Optional.of(Type.FUNCTION);
      case TOKEN -> Optional.of(name.role() == Occurrence.Role.ALIAS ? Type.STRING : Type.TYPE);
      case FRAGMENT -> Optional.of(Type.MACRO);
      case LITERAL -> Optional.of(Type.STRING);
      case MODE -> Optional.of(Type.NAMESPACE);
      case CHANNEL -> Optional.of(Type.VARIABLE);
      case UNDEFINED -> Optional.empty();
    };
  }
}
