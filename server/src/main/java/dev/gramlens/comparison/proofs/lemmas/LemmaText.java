package dev.gramlens.comparison.proofs.lemmas;

import static java.util.stream.Collectors.joining;

import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Proof.Step;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.comparison.proofs.SymbolNames;
import dev.gramlens.core.Ints;
import dev.gramlens.core.Numbering;
import dev.gramlens.core.Words;
import dev.gramlens.grammar.Cfg;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Puts a proof by lemmas into the authors' names. Lemmas that read alike are one step, the
 * earliest.
 */
final class LemmaText {
  private final LemmaProof proof;
  private final Joint joint;
  private final Phrases phrases;
  private final SymbolNames names;

  /** The defined rules in the order of their first mention. The others are not shown. */
  private final Numbering<Integer> mentioned = new Numbering<>();

  private final Numbering<String> claims = new Numbering<>();

  LemmaText(LemmaProof proof, Both<Cfg> languages) {
    this.proof = proof;
    joint = new Joint(languages, proof.defined());
    phrases = new Phrases(joint, proof.further());
    names = new SymbolNames(joint.cfg(), joint::sideOf);
    proof.lemmas().forEach(lemma -> claims.of(claim(lemma.form(), lemma.target())));
  }

  List<Step> steps() {
    List<Step> lemmas = new ArrayList<>();
    for (Lemma lemma : proof.lemmas()) {
      int number = claims.of(claim(lemma.form(), lemma.target()));
      if (number == lemmas.size()) {
        lemmas.add(
            new Step("(" + label(number) + ") " + claims.get(number), new Reason(lemma).text()));
      }
    }
    List<Step> steps = new ArrayList<>();
    steps.add(
        new Step(
            "[X] stands for the non-empty words of X, and ′ marks the reference's rules.",
            "The induction is on length: a step may use any step on a part of its word, and an"
                + " earlier step on the whole."));
    for (int next = 0; next < mentioned.size(); next++) {
      int rule = mentioned.get(next);
      String bodies = joint.bodies(rule).stream().map(this::sequence).collect(joining(" | "));
      steps.add(new Step(symbol(rule) + " -> " + bodies, "a rule for this proof only"));
    }
    steps.addAll(lemmas);
    Stream.of(Side.values())
        .filter(proof.included()::contains)
        .map(this::conclusion)
        .forEach(steps::add);
    return steps;
  }

  private Step conclusion(Side side) {
    Ints start = Ints.of(joint.start(side));
    int other = joint.start(side.other());
    return new Step(
        "So " + sequence(start) + " ⊆ " + symbol(other),
        "by "
            + label(claims.of(claim(start, other)))
            + (joint.isNullable(start) ? ", and as both sides can be empty" : ""));
  }

  /** What the argument of one lemma comes down to. */
  private final class Reason {
    private final Lemma lemma;
    private final Set<String> cases = new LinkedHashSet<>();
    private final Set<String> widenings = new LinkedHashSet<>();
    private final SortedSet<Integer> claimsUsed = new TreeSet<>();

    Reason(Lemma lemma) {
      this.lemma = lemma;
      collect(lemma.form(), lemma.argument());
    }

    String text() {
      if (cases.isEmpty()) {
        return "the left side has no word";
      }
      String grounds =
          "by "
              + all(
                  Stream.concat(Stream.of("the rules"), claimsUsed.stream().map(LemmaText::label)));
      if (cases.equals(Set.of(form(lemma.form())))) {
        return grounds;
      }
      return grounds
          + (cases.size() == 1 ? ", as it is within " : ", in each of the cases ")
          + String.join(" | ", cases)
          + (widenings.isEmpty() ? "" : " (after widening " + all(widenings.stream()) + ")");
    }

    private void collect(Ints form, Lemma.Argument argument) {
      if (argument instanceof Lemma.Split split) {
        Ints narrow = Ints.of(form.get(split.position()));
        if (split.widened() != narrow.get(0)) {
          claimsUsed.add(claims.of(claim(narrow, split.widened())));
          widenings.add(form(narrow) + " to " + form(Ints.of(split.widened())));
        }
        for (int branch = 0; branch < split.branches().size(); branch++) {
          collect(
              Lemma.replace(form, split.position(), phrases.cases(split.widened()).get(branch)),
              split.branches().get(branch));
        }
      } else if (argument instanceof Lemma.Fold fold) {
        cases.add(form(form));
        fold.claimsUsed(phrases)
            .forEach(node -> claimsUsed.add(claims.of(claim(node.partPhrases(), node.phrase()))));
      }
    }
  }

  private static String all(Stream<String> items) {
    List<String> list = items.toList();
    return Words.list(list, list.size(), "and");
  }

  private static String label(int number) {
    return "L" + (number + 1);
  }

  private String claim(Ints form, int target) {
    return form(form) + " ⊆ " + sequence(phrases.symbols(target));
  }

  private String form(Ints form) {
    return form.stream()
        .mapToObj(phrases::symbols)
        .map(
            symbols ->
                joint.isNullable(symbols) ? "[" + sequence(symbols) + "]" : sequence(symbols))
        .collect(joining(" "));
  }

  private String sequence(Ints symbols) {
    return symbols.isEmpty() ? "ε" : symbols.stream().mapToObj(this::symbol).collect(joining(" "));
  }

  private String symbol(int symbol) {
    return joint.isDefined(symbol) ? "#" + (mentioned.of(symbol) + 1) : names.of(symbol);
  }
}
