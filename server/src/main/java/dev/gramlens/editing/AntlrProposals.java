package dev.gramlens.editing;

import dev.gramlens.grammar.LexerSpec;
import dev.gramlens.notation.Notation;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What can follow some pieces of an ANTLR file, outside comments, literals and code. */
final class AntlrProposals {
  private AntlrProposals() {}

  static Stream<Proposal> after(List<Piece> before, KnownNames names, Notation notation) {
    List<Piece> braced = since(before, piece -> piece.is("}"));
    Optional<Piece> block =
        braced.stream()
            .filter(piece -> piece.kind() == Piece.Kind.KEYWORD && piece.text().endsWith("{"))
            .findFirst();
    if (block.isPresent()) {
      String last = fromEnd(braced, 1);
      return block.get().text().startsWith("options") && (last.equals(";") || last.endsWith("{"))
          ? Proposal.words(
              Proposal.Kind.SETTING,
              notation == Notation.ANTLR4
                  ? "tokenVocab superClass language caseInsensitive contextSuperClass"
                      + " TokenLabelType"
                  : "tokenVocab k backtrack memoize output language")
          : Stream.empty();
    }
    List<Piece> statement = since(before, piece -> piece.is(";") || piece.is("}"));
    List<Piece> body = since(statement, piece -> piece.is(":"));
    if (body.size() == statement.size()) {
      return outsideRules(statement, names);
    }
    if (fromEnd(body, 1).equals("#")) {
      return Stream.empty();
    }
    if (!isLexerRule(before)) {
      return Stream.concat(names.items(), Proposal.words(Proposal.Kind.TOKEN, "EOF"));
    }
    return since(body, piece -> piece.is("|")).stream().anyMatch(piece -> piece.is("->"))
        ? inCommands(body, names)
        : names.of(Symbol.Kind.FRAGMENT, Symbol.Kind.TOKEN);
  }

  private static Stream<Proposal> outsideRules(List<Piece> statement, KnownNames names) {
    if (statement.isEmpty() || statement.get(statement.size() - 1).kind() == Piece.Kind.CODE) {
      return Stream.concat(
          names.of(Symbol.Kind.UNDEFINED),
          Proposal.words(
              Proposal.Kind.DIRECTIVE,
              "grammar lexer parser import options tokens channels mode fragment"));
    }
    return switch (fromEnd(statement, 1)) {
      case "lexer", "parser" -> Proposal.words(Proposal.Kind.DIRECTIVE, "grammar");
      case "fragment" -> names.of(Symbol.Kind.UNDEFINED);
      case "mode" -> names.of(Symbol.Kind.MODE);
      default -> Stream.empty();
    };
  }

  private static Stream<Proposal> inCommands(List<Piece> body, KnownNames names) {
    if (fromEnd(body, 1).equals("->") || fromEnd(body, 1).equals(",")) {
      return Proposal.words(Proposal.Kind.COMMAND, "skip channel type more mode pushMode popMode");
    }
    return switch (fromEnd(body, 2) + fromEnd(body, 1)) {
      case "channel(" ->
          Stream.concat(
              names.of(Symbol.Kind.CHANNEL),
              Proposal.words(Proposal.Kind.CHANNEL, "HIDDEN DEFAULT_TOKEN_CHANNEL"));
      case "mode(", "pushMode(" ->
          Stream.concat(
              names.of(Symbol.Kind.MODE),
              Proposal.words(Proposal.Kind.MODE, LexerSpec.DEFAULT_MODE));
      case "type(" -> names.of(Symbol.Kind.TOKEN);
      default -> Stream.empty();
    };
  }

  /** Whether the name before the last rule's colon has a capital; options may stand in between. */
  private static boolean isLexerRule(List<Piece> before) {
    int at = before.size() - since(before, piece -> piece.is(":")).size() - 2;
    if (at >= 0 && before.get(at).is("}")) {
      at -= since(before.subList(0, at), piece -> piece.text().endsWith("{")).size() + 2;
    }
    return at >= 0 && Character.isUpperCase(before.get(at).text().charAt(0));
  }

  /** The pieces after the last that passes the test. */
  private static List<Piece> since(List<Piece> pieces, Predicate<Piece> test) {
    int from = pieces.size();
    while (from > 0 && !test.test(pieces.get(from - 1))) {
      from--;
    }
    return pieces.subList(from, pieces.size());
  }

  private static String fromEnd(List<Piece> pieces, int distance) {
    return distance > pieces.size() ? "" : pieces.get(pieces.size() - distance).text();
  }
}
