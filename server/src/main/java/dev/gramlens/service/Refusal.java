package dev.gramlens.service;

import dev.gramlens.comparison.causes.Explanation;
import dev.gramlens.comparison.model.Reading;
import dev.gramlens.core.Words;
import dev.gramlens.grammar.Terminal;
import dev.gramlens.grammar.Vocabulary;
import dev.gramlens.lexing.Token;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Says what the rejecting side makes of a counterexample.
 *
 * @param tokens as the accepting side spells them
 * @param vocabulary that of the rejecting side
 */
record Refusal(Explanation explanation, List<String> tokens, Vocabulary vocabulary) {
  private static final int MOST_EXPECTED = 8;
  private static final int LONGEST_TEXT = 40;

  /** The tokens of its lexer up to any error, if they differ from those of the accepting side. */
  Optional<List<String>> otherTokens() {
    return ownReading()
        .map(
            reading ->
                reading.offered(explanation.example().acceptedBy().other()).stream()
                    .takeWhile(Token::isVisible)
                    .map(token -> vocabulary.get(token.terminal()).spelling())
                    .toList());
  }

  /** Each clause follows the name of the side. */
  List<String> clauses() {
    Optional<Token> unreadable =
        ownReading().flatMap(Reading::stuckAt).filter(token -> !token.isVisible());
    List<String> clauses = new ArrayList<>();
    otherTokens()
        .filter(own -> !own.isEmpty() || unreadable.isEmpty())
        .ifPresent(
            own ->
                clauses.add(
                    own.isEmpty()
                        ? "reads no tokens in it"
                        : "reads it as " + String.join(" ", own)));
    clauses.add(
        unreadable.map(token -> "has no token for " + written(token)).orElseGet(this::stuck));
    return clauses;
  }

  private String stuck() {
    // A long list is cut short, and a name or a number says more than one keyword of many.
    List<String> expected =
        explanation.example().rejection().expected().stream()
            .mapToObj(vocabulary::get)
            .sorted(
                Comparator.comparing(
                    terminal ->
                        !terminal.literal().isEmpty()
                            && !terminal.literal().equals(terminal.spelling())))
            .map(
                terminal ->
                    isNamesake(terminal)
                        ? "its own " + describe(terminal) + " (a different token)"
                        : describe(terminal))
            .toList();
    return expected.isEmpty()
        ? "accepts no sentence at all"
        : "is stuck at "
            + place()
            + ", where it expects "
            + Words.list(expected, MOST_EXPECTED, "or");
  }

  /** Whether it is spelled like the other side's token at which this side is stuck. */
  private boolean isNamesake(Terminal terminal) {
    int position = explanation.example().rejection().position();
    return ownReading().isEmpty()
        && position < tokens.size()
        && tokens.get(position).equals(terminal.spelling());
  }

  private String describe(Terminal terminal) {
    if (terminal.id() == Terminal.END) {
      return "the end";
    }
    return terminal.literal().equals(terminal.spelling()) && terminal.characters().isNil()
        ? RejectionJson.shown(terminal.spelling())
        : InputErrorJson.describe(terminal);
  }

  private String place() {
    if (ownReading().isPresent()) {
      return ownReading().flatMap(Reading::stuckAt).map(this::written).orElse("the end");
    }
    int position = explanation.example().rejection().position();
    return position < tokens.size()
        ? "token " + (position + 1) + ", " + RejectionJson.shown(tokens.get(position))
        : "the end";
  }

  private String written(Token token) {
    return Words.quoted(Words.shorten(ownReading().orElseThrow().textOf(token), LONGEST_TEXT));
  }

  private Optional<Reading> ownReading() {
    return explanation.example().reading().filter(reading -> explanation.lexersDiffer());
  }
}
