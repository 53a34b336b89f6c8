package dev.gramlens.service;

import dev.gramlens.comparison.Comparison;
import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Counterexample;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.core.Words;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.Terminal;
import dev.gramlens.parsing.ParseTree;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A sentence that only one side accepts, spelled and parsed as that side does.
 *
 * @param acceptedBy {@code grammar} or {@code reference}
 * @param shortest whether it is known that no counterexample has fewer tokens
 * @param rejection where the other side is stuck, in its own tokens
 */
public record CounterexampleJson(
    List<String> tokens,
    @Nullable String text,
    SentenceJson.@Nullable NoText noText,
    String acceptedBy,
    TreeJson tree,
    boolean shortest,
    RejectionJson rejection,
    List<Cause> locations) {
  /** A place in the files of one side that takes part in the difference. */
  public record Cause(String side, LocationJson location, String message) {}

  static CounterexampleJson of(
      Counterexample example, Comparison comparison, Both<Grammar> grammars) {
    Side side = example.acceptedBy();
    Grammar accepting = grammars.get(side);
    // Only some characters of a class may be rejected, so the letters say which to show.
    List<Terminal> tokens =
        example.word().stream()
            .mapToObj(letter -> comparison.alphabet().token(side, letter))
            .toList();
    SentenceJson sentence = SentenceJson.of(accepting, tokens);
    return new CounterexampleJson(
        sentence.tokens(),
        sentence.text(),
        sentence.noText(),
        side.id(),
        TreeJson.of(example.tree(), leaf -> tokens.get(leaf.from())),
        comparison.isShortest(example),
        RejectionJson.of(example.rejection(), grammars.get(side.other()).vocabulary()),
        List.of(cause(example)));
  }

  private static Cause cause(Counterexample example) {
    ParseTree.Branch branch = example.branchAtRejection();
    String matched =
        example.word().isEmpty()
            ? "the empty sentence"
            : example.rejection().position() < example.word().size()
                ? "that token"
                : "the last token";
    return new Cause(
        example.acceptedBy().id(),
        LocationJson.of(branch.alternative().location()),
        Words.quoted(branch.rule()) + " matches " + matched + " here");
  }
}
