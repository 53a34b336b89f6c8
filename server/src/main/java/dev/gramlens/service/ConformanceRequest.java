package dev.gramlens.service;

import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.rules.Mapping;
import dev.gramlens.comparison.rules.ObligationText;
import dev.gramlens.comparison.rules.RefinementCheck;
import dev.gramlens.core.Budget;
import dev.gramlens.core.InputException;
import dev.gramlens.core.Typos;
import dev.gramlens.core.Words;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.workspace.GrammarRef;
import dev.gramlens.workspace.Model;
import dev.gramlens.workspace.Settings;
import dev.gramlens.workspace.Snapshot;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** {@code grammar/conformance}: whether a refinement keeps the language, rule by rule. */
public final class ConformanceRequest
    implements Request<ConformanceRequest.Parameters, ConformanceRequest.Result> {
  /**
   * Those of {@link CompareRequest}, with the refinement as {@code grammar}.
   *
   * @param mapping from rules of the refinement to rules of the reference
   * @param mappedOnly whether the core is just these pairs and the start rules
   */
  public record Parameters(
      GrammarRef grammar,
      GrammarRef reference,
      @Nullable Map<String, String> mapping,
      boolean mappedOnly,
      @Nullable String require,
      @Nullable Map<String, String> tokenMap,
      boolean tokensOnly,
      @Nullable Long timeoutMs,
      @Nullable Long seed)
      implements Params {
    public static Parameters of(
        CompareRequest.Parameters plain, Map<String, String> mapping, boolean mappedOnly) {
      return new Parameters(
          plain.grammar(),
          plain.reference(),
          mapping,
          mappedOnly,
          plain.require(),
          plain.tokenMap(),
          plain.tokensOnly(),
          plain.timeoutMs(),
          plain.seed());
    }

    CompareRequest.Parameters plain() {
      return new CompareRequest.Parameters(
          grammar, reference, null, require, tokenMap, tokensOnly, timeoutMs, seed);
    }
  }

  /**
   * The result of {@link CompareRequest}, with the core that was used and an obligation for each
   * pair.
   */
  public record Result(
      String verdict,
      @Nullable String method,
      Map<String, String> mapping,
      List<ObligationText> obligations,
      @Nullable CounterexampleJson counterexample,
      @Nullable ProofJson proof,
      @Nullable Integer checkedUpToLength,
      List<String> assumptions) {
    public CompareRequest.Result plain() {
      return new CompareRequest.Result(
          verdict, method, counterexample, null, proof, checkedUpToLength, assumptions);
    }
  }

  @Override
  public String method() {
    return "grammar/conformance";
  }

  @Override
  public Class<Parameters> params() {
    return Parameters.class;
  }

  @Override
  public Result run(Snapshot snapshot, Parameters params, Budget budget) {
    Budget writing = budget.withGrace();
    return CompareRequest.prepare(snapshot, params.plain(), budget)
        .map(models -> conform(models, params, budget, writing))
        .orElseGet(
            () ->
                new Result(
                    "unknown",
                    null,
                    Map.of(),
                    List.of(),
                    null,
                    null,
                    null,
                    List.of(Preparation.UNREAD)));
  }

  private static Result conform(
      Both<Model> models, Parameters params, Budget budget, Budget writing) {
    Both<Grammar> grammars = models.map(Model::grammar);
    Map<String, String> given = given(params, models.grammar().settings(), grammars);
    RefinementCheck check = new RefinementCheck(new Mapping(given, !params.mappedOnly()));
    CompareRequest.Result plain =
        CompareRequest.compare(models, params.plain(), check, budget, writing).result();
    Map<String, String> used = new LinkedHashMap<>();
    for (ObligationText obligation : check.obligations()) {
      if (grammars.grammar().rule(obligation.grammar().rule()).isPresent()
          && grammars.reference().rule(obligation.reference().rule()).isPresent()) {
        used.putIfAbsent(obligation.grammar().rule(), obligation.reference().rule());
      }
    }
    used.putAll(given);
    return new Result(
        plain.verdict(),
        plain.method(),
        used,
        check.obligations(),
        plain.counterexample(),
        plain.proof(),
        plain.checkedUpToLength(),
        plain.assumptions());
  }

  /**
   * Settings serve many pairs of grammars, so their entries count only where both rules are used.
   */
  private static Map<String, String> given(
      Parameters params, Settings settings, Both<Grammar> grammars) {
    Both<Set<String>> used = grammars.map(ConformanceRequest::usedRules);
    Map<String, String> given = new TreeMap<>(settings.mapping());
    given
        .entrySet()
        .removeIf(
            entry ->
                !used.grammar().contains(entry.getKey())
                    || !used.reference().contains(entry.getValue()));
    Objects.requireNonNullElse(params.mapping(), Map.<String, String>of())
        .forEach(
            (rule, partner) -> {
              if (partner == null) {
                throw new InputException(
                    "each entry of 'mapping' must name a rule of the reference");
              }
              requireUsed(rule, "the refinement", grammars.grammar(), used.grammar());
              requireUsed(partner, "the reference", grammars.reference(), used.reference());
              given.put(rule, partner);
            });
    return given;
  }

  private static Set<String> usedRules(Grammar grammar) {
    Cfg cfg = grammar.language(grammar.entries().get(0));
    return cfg.nonterminals().filter(cfg::isRule).mapToObj(cfg::name).collect(Collectors.toSet());
  }

  private static void requireUsed(String rule, String side, Grammar grammar, Set<String> used) {
    String start = "the mapping names " + Words.quoted(rule) + ", but ";
    if (grammar.rule(rule).isEmpty()) {
      throw new InputException(
          start + side + " has no such rule" + Typos.suggestion(rule, grammar.ruleNames()));
    }
    if (!used.contains(rule)) {
      throw new InputException(start + "no sentence of " + side + " uses that rule");
    }
  }
}
