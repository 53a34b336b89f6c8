package dev.gramlens.comparison.proofs.derivatives;

import static java.util.stream.Collectors.joining;

import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Proof;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.comparison.proofs.SymbolNames;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.core.Words;
import dev.gramlens.grammar.Cfg;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Puts a derivative proof into the authors' names. */
final class Wording {
  private static final int MOST_TOKENS = 6;

  private final SymbolNames names;
  private final Cfg cfg;
  private final Derivatives derivatives;
  private final Map<Integer, JointGrammar.Rest> rests = new HashMap<>();

  Wording(Both<Cfg> languages) {
    derivatives = new Derivatives(languages, Budget.unlimited());
    JointGrammar grammar = derivatives.grammar();
    cfg = grammar.cfg();
    names = new SymbolNames(cfg, grammar::sideOf);
    grammar.rests().forEach((rest, symbol) -> rests.put(symbol, rest));
  }

  /** The lines are labelled G1, G2... in a proof about the grammar's sentences, else R1, R2... */
  List<Proof.Step> steps(DerivativeProof proof) {
    String letter = proof.side() == Side.GRAMMAR ? "G" : "R";
    List<Proof.Step> steps = new ArrayList<>();
    for (DerivativeProof.Line line : proof.lines()) {
      String claim =
          "(%s%d) %s ⊆ %s"
              .formatted(
                  letter, steps.size() + 1, form(line.claim().form()), union(line.claim().cover()));
      List<String> labels =
          line.restsOn().stream()
              .distinct()
              .sorted()
              .mapToObj(index -> letter + (index + 1))
              .toList();
      String reason =
          reason(line)
              + (labels.isEmpty()
                  ? ", nothing is left to show"
                  : ", this follows from " + Words.list(labels, labels.size(), "and"));
      steps.add(
          new Proof.Step(
              claim,
              steps.isEmpty()
                  ? reason
                      + " (′ marks the reference's rules; the induction is on the length of"
                      + " sentences)"
                  : reason));
    }
    return steps;
  }

  private String reason(DerivativeProof.Line line) {
    Ints form = line.claim().form();
    if (line.inference() instanceof Inference.Narrow narrow) {
      return "with only " + union(narrow.kept()) + " on the right";
    }
    if (line.inference() instanceof Inference.Trim trim) {
      return "without the common ending " + form(form.from(trim.at()));
    }
    if (line.inference() instanceof Inference.Split split) {
      return "with " + union(split.tails()) + " in place of " + form(form.from(1));
    }
    List<String> tokens = derivatives.firstTokens(form).stream().map(cfg::name).toList();
    if (tokens.isEmpty()) {
      return derivatives.isNullable(form)
          ? "as both sides can be empty"
          : "as the left side matches nothing";
    }
    return (derivatives.isNullable(form) ? "both sides can be empty; " : "")
        + "after a first "
        + Words.list(tokens, MOST_TOKENS, "or");
  }

  private String union(List<Ints> forms) {
    return forms.isEmpty() ? "∅" : forms.stream().map(this::form).collect(joining(" | "));
  }

  private String form(Ints form) {
    return form.isEmpty() ? "ε" : form.stream().mapToObj(this::symbol).collect(joining(" "));
  }

  private String symbol(int symbol) {
    JointGrammar.Rest rest = rests.get(symbol);
    if (rest == null) {
      return names.of(symbol);
    }
    return rest.of() == rest.after()
        ? "⟨more of " + names.of(rest.of()) + "⟩"
        : "⟨rest of " + names.of(rest.of()) + " after " + names.of(rest.after()) + "⟩";
  }
}
