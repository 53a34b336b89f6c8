package dev.gramlens.comparison.predictive;

import dev.gramlens.comparison.causes.Clue;
import dev.gramlens.comparison.causes.Explainer;
import dev.gramlens.comparison.causes.Explanation;
import dev.gramlens.comparison.model.Alphabet;
import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Counterexample;
import dev.gramlens.comparison.model.Question;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.core.Words;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.lexing.Token;
import dev.gramlens.parsing.Earley;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Why one parser fails on a sentence of the other: its rules lack the sentence, or a conflict loses
 * it.
 */
final class ParserCauses {
  private ParserCauses() {}

  /** {@code plain} is the question about the languages of the grammars as they are written. */
  static Explanation of(
      Both<Grammar> grammars, Question plain, Counterexample example, Budget budget) {
    Side failing = example.acceptedBy().other();
    Optional<Explanation> byRules =
        budget
            .run(
                rest ->
                    example
                        .reading()
                        .map(reading -> plain.confirm(reading.text(), rest))
                        .orElseGet(() -> plain.confirm(lettersIn(plain, example), rest)))
            .map(confirmed -> new Explainer(grammars, plain).explain(confirmed, budget));
    if (byRules.isPresent()) {
      return new Explanation(
          example, byRules.get().clues(), byRules.get().lexersDiffer(), byRules.get().cause());
    }
    List<Clue> clues =
        budget.run(rest -> conflict(grammars.get(failing), example, rest)).stream().toList();
    return new Explanation(
        example,
        clues,
        false,
        new Explanation.Cause(
            example.acceptedBy(),
            clues.stream().map(Clue::location).toList(),
            OptionalInt.empty()));
  }

  private static Optional<Clue> conflict(Grammar grammar, Counterexample example, Budget budget) {
    Side failing = example.acceptedBy().other();
    Cfg cfg = ParsedLanguage.fromStart(grammar);
    return losingDecision(cfg, tokensOf(example, failing), budget)
        .map(
            decision ->
                new Clue(
                    failing,
                    Clue.Role.CONFLICT,
                    cfg.origin(decision).location(),
                    Words.quoted(cfg.name(decision))
                        + " loses the sentence here: "
                        + Priorities.habit(cfg, decision)));
  }

  /** The terminals that a side's parser is given. */
  static Ints tokensOf(Counterexample example, Side side) {
    return example
        .reading()
        .map(reading -> Ints.of(reading.offered(side).stream().mapToInt(Token::terminal).toArray()))
        .orElseGet(() -> example.question().alphabet().read(side, example.word()));
  }

  /** The same word in the letters of another question, which may have more of them. */
  static Ints lettersIn(Question question, Counterexample example) {
    Alphabet own = example.question().alphabet();
    Side side = example.acceptedBy();
    return example
        .word()
        .map(
            letter ->
                question
                    .alphabet()
                    .letter(side, own.terminal(side, letter), own.terminal(side.other(), letter)));
  }

  /** Settles the conflicts one after the other, until no derivation of the word is left. */
  private static Optional<Integer> losingDecision(Cfg cfg, Ints word, Budget budget) {
    return Priorities.conflicts(cfg).stream()
        .filter(
            last ->
                !new Earley(ParsedLanguage.settling(cfg, decision -> decision <= last, budget))
                    .accepts(word, budget))
        .boxed()
        .findFirst();
  }
}
