package dev.gramlens.comparison.proofs.derivatives;

import static java.util.stream.Collectors.joining;

import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Proof;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.core.Words;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Origin;
import dev.gramlens.grammar.Production;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Puts a derivative proof into the authors' names. The rules of the reference carry a prime, and
 * groups and loops are written out.
 */
final class Wording {
  private static final int DEEPEST_GROUP = 3;
  private static final int MOST_ALTERNATIVES = 6;

  private final JointGrammar grammar;
  private final Cfg cfg;
  private final Derivatives derivatives;
  private final Map<Integer, JointGrammar.Rest> rests = new HashMap<>();

  Wording(Both<Cfg> languages) {
    derivatives = new Derivatives(languages, Budget.unlimited());
    grammar = derivatives.grammar();
    cfg = grammar.cfg();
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
                  letter,
                  steps.size() + 1,
                  form(line.claim().form(), 0),
                  union(line.claim().cover()));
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
      return "without the common ending " + form(form.from(trim.at()), 0);
    }
    if (line.inference() instanceof Inference.Split split) {
      return "with " + union(split.tails()) + " in place of " + form(form.from(1), 0);
    }
    List<String> tokens = derivatives.firstTokens(form).stream().map(cfg::name).toList();
    if (tokens.isEmpty()) {
      return derivatives.isNullable(form)
          ? "as both sides can be empty"
          : "as the left side matches nothing";
    }
    return (derivatives.isNullable(form) ? "both sides can be empty; " : "")
        + "after a first "
        + Words.list(tokens, MOST_ALTERNATIVES, "or");
  }

  private String union(List<Ints> forms) {
    return forms.isEmpty()
        ? "∅"
        : forms.stream().map(form -> form(form, 0)).collect(joining(" | "));
  }

  private String form(Ints form, int depth) {
    return form.isEmpty()
        ? "ε"
        : form.stream().mapToObj(symbol -> symbol(symbol, depth)).collect(joining(" "));
  }

  private String symbol(int symbol, int depth) {
    JointGrammar.Rest rest = rests.get(symbol);
    if (rest != null) {
      return rest.of() == rest.after()
          ? "⟨more of " + symbol(rest.of(), depth) + "⟩"
          : "⟨rest of " + symbol(rest.of(), depth) + " after " + symbol(rest.after(), depth) + "⟩";
    }
    if (cfg.isTerminal(symbol)) {
      return cfg.name(symbol);
    }
    if (cfg.isRule(symbol)) {
      return cfg.name(symbol) + (grammar.sideOf(symbol) == Side.REFERENCE ? "′" : "");
    }
    if (cfg.origin(symbol).equals(Origin.NONE)) {
      // A token that the other side's lexer reads as several.
      return cfg.name(symbol);
    }
    return depth == DEEPEST_GROUP ? "…" : helper(symbol, depth + 1);
  }

  /** A helper is some turns of a loop, if it has any, and then one of its other alternatives. */
  private String helper(int symbol, int depth) {
    List<Ints> turns = new ArrayList<>();
    List<Ints> exits = new ArrayList<>();
    for (Production production : cfg.productionsOf(symbol)) {
      Ints body = production.body();
      if (!body.isEmpty() && body.last() == symbol) {
        turns.add(body.slice(0, body.size() - 1));
      } else {
        exits.add(body);
      }
    }
    boolean optional = exits.removeIf(Ints::isEmpty);
    String loop = turns.isEmpty() ? "" : group(turns, depth) + "*";
    String end = exits.isEmpty() ? "" : group(exits, depth) + (optional ? "?" : "");
    return (loop + " " + end).strip();
  }

  private String group(List<Ints> alternatives, int depth) {
    String text =
        alternatives.stream()
            .limit(MOST_ALTERNATIVES)
            .map(body -> form(body, depth))
            .collect(joining(" | "));
    boolean single = alternatives.size() == 1 && alternatives.get(0).size() == 1;
    return single ? text : "(" + text + (alternatives.size() > MOST_ALTERNATIVES ? " | …)" : ")");
  }
}
