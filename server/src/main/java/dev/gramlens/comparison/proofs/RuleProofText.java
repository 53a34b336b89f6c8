package dev.gramlens.comparison.proofs;

import static java.util.stream.Collectors.joining;

import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Proof;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.core.Words;
import dev.gramlens.grammar.Cfg;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** A {@link RuleProof} for a reader: a step for each pair that was edited, and one for the rest. */
final class RuleProofText {
  private static final int NAMES_LISTED = 6;

  private final RuleProof proof;
  private final Both<Cfg> languages;
  private final Both<Map<Integer, Forms>> definitions = Both.of(side -> new HashMap<>());

  /** For each nonterminal, the rules that were inlined on the way to its definition. */
  private final Both<Map<Integer, Set<String>>> inlined = Both.of(side -> new HashMap<>());

  RuleProofText(RuleProof proof, Both<Cfg> languages) {
    this.proof = proof;
    this.languages = languages;
    for (Side side : Side.values()) {
      for (Rewrite rewrite : proof.rewrites().get(side)) {
        definitions.get(side).put(rewrite.nonterminal(), rewrite.result());
        if (rewrite instanceof Rewrite.Inline inline) {
          inlinedInto(side, inline.nonterminal()).addAll(rulesOf(side, inline));
        }
      }
    }
  }

  List<Proof.Step> steps() {
    Map<Both<Integer>, Map<Side, RuleProof.Derived>> edited = new LinkedHashMap<>();
    Set<Both<Integer>> same = new LinkedHashSet<>();
    for (Side side : Side.values()) {
      for (RuleProof.Claim claim : proof.claims().getOrDefault(side, List.of())) {
        if (claim instanceof RuleProof.Derived derived) {
          edited
              .computeIfAbsent(claim.pair(), pair -> new EnumMap<>(Side.class))
              .put(side, derived);
        } else if (languages.grammar().isRule(claim.pair().grammar())) {
          same.add(claim.pair());
        }
      }
    }
    List<Proof.Step> steps = new ArrayList<>();
    edited.forEach((pair, claims) -> steps.add(new Proof.Step(claim(pair), reason(pair, claims))));
    if (!same.isEmpty()) {
      steps.add(unedited(same, !edited.isEmpty()));
    }
    steps.add(
        new Proof.Step(
            "so " + claim(languages.map(Cfg::start)),
            "Each step relies on the others only for smaller parse trees, so all hold by"
                + " induction."));
    return steps;
  }

  private String claim(Both<Integer> pair) {
    Both<String> names =
        Both.of(
            side ->
                (side == Side.REFERENCE ? "the reference's " : "")
                    + FormsText.quoted(languages.get(side), pair.get(side)));
    if (proof.included().size() > 1) {
      return names.grammar() + " and " + names.reference() + " match the same";
    }
    Side inner = proof.included().iterator().next();
    return names.get(inner.other()) + " matches all that " + names.get(inner) + " does";
  }

  private String reason(Both<Integer> pair, Map<Side, RuleProof.Derived> claims) {
    List<String> lines = new ArrayList<>();
    for (Side side : Side.values()) {
      Cfg cfg = languages.get(side);
      int symbol = pair.get(side);
      Forms forms = definitions.get(side).getOrDefault(symbol, Forms.ofProductions(cfg, symbol));
      Set<String> rules = new TreeSet<>(inlinedInto(side, symbol));
      rules.remove(cfg.name(symbol));
      lines.add(
          "%-10s %s = %s%s"
              .formatted(
                  side.id() + ":",
                  FormsText.symbol(cfg, symbol),
                  FormsText.definition(cfg, symbol, forms),
                  rules.isEmpty() ? "" : "   (with " + listed(rules) + " written out)"));
    }
    boolean unfolds =
        claims.values().stream()
            .anyMatch(claim -> claim.depth() > 0 || !claim.unfoldings().isEmpty());
    lines.add(
        (claims.size() > 1
                ? "Both have the same forms"
                : "The forms of the one are among those of the other")
            + (unfolds
                ? ", once some of the rules in them are replaced by their definitions."
                : "."));
    return String.join("\n", lines);
  }

  private Proof.Step unedited(Set<Both<Integer>> pairs, boolean isRest) {
    Set<Both<String>> rules = new LinkedHashSet<>();
    pairs.forEach(pair -> rules.add(Both.of(side -> languages.get(side).name(pair.get(side)))));
    List<String> renamed =
        rules.stream()
            .filter(names -> !names.grammar().equals(names.reference()))
            .map(names -> names.grammar() + " = " + names.reference())
            .toList();
    return new Proof.Step(
        Words.count(rules.size(), isRest ? "other rule" : "rule")
            + (rules.size() == 1 ? " is" : " are")
            + " the same on both sides",
        renamed.isEmpty()
            ? listed(rules.stream().map(Both::grammar).toList())
            : "Only names differ: " + listed(renamed));
  }

  private Set<String> inlinedInto(Side side, int nonterminal) {
    return inlined.get(side).computeIfAbsent(nonterminal, symbol -> new HashSet<>());
  }

  private Set<String> rulesOf(Side side, Rewrite.Inline inline) {
    Set<String> rules = new HashSet<>();
    for (Forms.Use use : inline.uses()) {
      if (languages.get(side).isRule(use.symbol())) {
        rules.add(languages.get(side).name(use.symbol()));
      }
      rules.addAll(inlinedInto(side, use.symbol()));
    }
    return rules;
  }

  private static String listed(Collection<String> names) {
    return names.stream().limit(NAMES_LISTED).collect(joining(", "))
        + (names.size() > NAMES_LISTED ? " and " + (names.size() - NAMES_LISTED) + " more" : "");
  }
}
