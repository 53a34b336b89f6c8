package dev.gramlens.service;

import dev.gramlens.comparison.Comparison;
import dev.gramlens.comparison.causes.Clue;
import dev.gramlens.comparison.causes.Explainer;
import dev.gramlens.comparison.causes.Explanation;
import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Counterexample;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.core.Budget;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.Terminal;
import dev.gramlens.grammar.Vocabulary;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A sentence that only one side accepts, spelled and parsed as that side does.
 *
 * @param acceptedBy {@code grammar} or {@code reference}; {@link #BOTH} where only the syntax trees
 *     differ
 * @param tree in the mode {@code ast}, only the start rule and the tokens if time ran out
 * @param shortest whether it is known that no counterexample has fewer tokens
 * @param rejection where the other side is stuck, in its own tokens
 * @param otherTokens the tokens of the other side's lexer, if it reads the text differently
 * @param refusal what the other side makes of the sentence, in clauses that follow its name
 */
public record CounterexampleJson(
    List<String> tokens,
    @Nullable String text,
    SentenceJson.@Nullable NoText noText,
    String acceptedBy,
    TreeJson tree,
    boolean shortest,
    @Nullable RejectionJson rejection,
    @Nullable List<String> otherTokens,
    List<String> refusal,
    List<Cause> locations,
    @Nullable SyntaxTrees syntaxTrees) {
  public static final String BOTH = "both";

  /** The rest of the time is for spelling the sentence. */
  private static final double EXPLAINING_SHARE = 0.6;

  /** In the mode {@code ast}, what each parser builds; null for one that fails. */
  public record SyntaxTrees(@Nullable SyntaxTreeJson grammar, @Nullable SyntaxTreeJson reference) {}

  /**
   * A place in the files of one side that takes part in the difference.
   *
   * @param role the id of a {@link Clue.Role}
   */
  public record Cause(String side, String role, LocationJson location, String message) {
    static Cause of(Clue clue) {
      return new Cause(
          clue.side().id(), clue.role().id(), LocationJson.of(clue.location()), clue.message());
    }
  }

  static CounterexampleJson of(
      Counterexample example, Comparison comparison, Both<Grammar> grammars, Budget budget) {
    Explanation explanation =
        new Explainer(grammars, example.question())
            .explain(example, budget.withShareOfTime(EXPLAINING_SHARE));
    return of(explanation, comparison, grammars, budget);
  }

  static CounterexampleJson of(
      Explanation explanation, Comparison comparison, Both<Grammar> grammars, Budget budget) {
    Counterexample example = explanation.example();
    Side side = example.acceptedBy();
    // Only some characters of a class may be rejected, so the letters say which to show.
    List<Terminal> tokens =
        example.word().stream()
            .mapToObj(letter -> comparison.alphabet().token(side, letter))
            .toList();
    SentenceJson sentence =
        example
            .reading()
            .map(
                reading ->
                    new SentenceJson(
                        tokens.stream().map(Terminal::spelling).toList(), reading.text(), null))
            .orElseGet(() -> SentenceJson.of(grammars.get(side), tokens, budget));
    Vocabulary other = grammars.get(side.other()).vocabulary();
    Refusal refusal = new Refusal(explanation, sentence.tokens(), other);
    return new CounterexampleJson(
        sentence.tokens(),
        sentence.text(),
        sentence.noText(),
        side.id(),
        TreeJson.of(example.tree(), leaf -> tokens.get(leaf.from())),
        comparison.isShortest(example),
        RejectionJson.of(example.rejection(), other),
        refusal.otherTokens().orElse(null),
        refusal.clauses(),
        explanation.clues().stream().map(Cause::of).toList(),
        null);
  }
}
