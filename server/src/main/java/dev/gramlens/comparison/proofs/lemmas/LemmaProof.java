package dev.gramlens.comparison.proofs.lemmas;

import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Proof;
import dev.gramlens.comparison.model.Proof.Flaw;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Lemmas that are shown together, by induction on the length of a word and then on their order. An
 * argument may use any lemma on a part of its word, which is shorter because no phrase is empty. On
 * the whole word it may use only an earlier lemma. So there is no least counterexample.
 *
 * @param defined the bodies of the rules that the proof adds to the {@link Joint} grammar
 * @param further the sequences that are {@link Phrases} besides those of the productions
 */
public record LemmaProof(
    Set<Side> included, List<List<Ints>> defined, List<Ints> further, List<Lemma> lemmas)
    implements Proof {
  /** Far above what the prover builds. It bounds the checker's recursion. */
  private static final int DEEPEST = 200;

  @Override
  public String method() {
    return "lemmas";
  }

  @Override
  public void replay(Both<Cfg> languages, Budget budget) {
    int symbolCount = new Joint(languages).symbolCount() + defined.size();
    Flaw.unless(
        Stream.concat(defined.stream().flatMap(List::stream), further.stream())
            .flatMapToInt(Ints::stream)
            .allMatch(symbol -> symbol >= 0 && symbol < symbolCount),
        "a phrase is not made of symbols");
    Joint joint = new Joint(languages, defined);
    Phrases phrases = new Phrases(joint, further);
    Map<Ints, Integer> order = new HashMap<>();
    lemmas.forEach(
        lemma ->
            Flaw.unless(
                order.put(lemma.form().append(lemma.target()), order.size()) == null,
                "a lemma is stated twice"));
    for (int index = 0; index < lemmas.size(); index++) {
      Lemma lemma = lemmas.get(index);
      Flaw.unless(
          !lemma.form().isEmpty()
              && lemma.form().append(lemma.target()).stream()
                  .allMatch(phrase -> phrase >= 0 && phrase < phrases.size()),
          "a lemma is not about phrases");
      new Replay(phrases, order, index, lemma.target(), budget)
          .argument(lemma.form(), lemma.argument(), 0);
    }
    for (Side side : included) {
      Ints start = Ints.of(joint.start(side));
      int other = joint.start(side.other());
      Flaw.unless(order.containsKey(start.append(other)), "no lemma is about the start rules");
      Flaw.unless(
          !joint.isNullable(start) || joint.isNullable(Ints.of(other)),
          "the empty sentence is not covered");
    }
  }

  @Override
  public List<Step> steps(Both<Cfg> languages) {
    return new LemmaText(this, languages).steps();
  }

  /** Checks the argument of the lemma at {@code index}. */
  private record Replay(
      Phrases phrases, Map<Ints, Integer> order, int index, int target, Budget budget) {
    void argument(Ints form, Lemma.Argument argument, int depth) {
      Flaw.unless(depth < DEEPEST, "an argument is too deep");
      if (argument instanceof Lemma.Split split) {
        Flaw.unless(
            split.position() >= 0 && split.position() < form.size(), "a split is outside its form");
        int phrase = form.get(split.position());
        Flaw.unless(
            split.widened() == phrase || mayUse(Ints.of(phrase, split.widened()), form.size() == 1),
            "a phrase is widened without a lemma");
        List<Ints> cases = phrases.cases(split.widened());
        Flaw.unless(cases.size() == split.branches().size(), "a case is left out");
        for (int branch = 0; branch < cases.size(); branch++) {
          argument(
              Lemma.replace(form, split.position(), cases.get(branch)),
              split.branches().get(branch),
              depth + 1);
        }
      } else if (argument instanceof Lemma.Fold fold) {
        Flaw.unless(
            fold.phrase() == target && leaves(fold, true, depth).equals(form),
            "a tree does not lead from the form to the target");
      }
    }

    private Ints leaves(Lemma.Fold node, boolean wholeWord, int depth) {
      budget.poll();
      Flaw.unless(depth < DEEPEST, "a tree is too deep");
      if (node.parts().isEmpty()) {
        return Ints.of(node.phrase());
      }
      Flaw.unless(
          phrases.cases(node.phrase()).contains(node.partPhrases())
              || mayUse(node.partPhrases().append(node.phrase()), wholeWord),
          "a node is neither a case nor a lemma that it may use");
      return node.parts().stream()
          .map(part -> leaves(part, wholeWord && node.parts().size() == 1, depth + 1))
          .reduce(Ints.EMPTY, Ints::concat);
    }

    private boolean mayUse(Ints claim, boolean wholeWord) {
      Integer used = order.get(claim);
      return used != null && (!wholeWord || used < index);
    }
  }
}
