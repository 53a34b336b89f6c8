package dev.gramlens.lookahead;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Finding;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.Origin;
import dev.gramlens.grammar.Terminal;
import dev.gramlens.testing.Grammars;
import dev.gramlens.testing.RandomGrammars;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LlKTest {
  private final Budget budget = Budget.unlimited();

  @Test
  void agreesWithTheDefinition() {
    int onlyFull = 0;
    for (int seed = 0; seed < 1200; seed++) {
      Cfg cfg =
          seed % 2 == 0
              ? RandomGrammars.cfg(new Random(seed * 7919L))
              : twoContexts(new Random(seed * 7919L));
      for (int k = 1; k <= 3; k++) {
        NaiveLlK naive = new NaiveLlK(cfg, k);
        boolean holds = cfg.nonterminals().allMatch(symbol -> naive.shared(symbol).isEmpty());
        assertThat(LlK.holds(cfg, k, budget)).as("k = %d%n%s", k, cfg).isEqualTo(holds);
        checkTable(cfg, k, naive);
        if (k == 2
            && holds
            && cfg.nonterminals()
                .anyMatch(symbol -> !naive.shared(symbol, naive.follow(symbol)).isEmpty())) {
          onlyFull++;
        }
      }
    }
    assertThat(onlyFull).as("LL(2) but not strong LL(2)").isGreaterThan(5);
  }

  private void checkTable(Cfg cfg, int k, NaiveLlK naive) {
    LlTable table = new LlTable(cfg, k);
    for (int symbol : cfg.nonterminals().filter(cfg.contexts()::isUseful).toArray()) {
      Set<Ints> shared = naive.shared(symbol);
      assertThat(
              table.row(symbol, 999, budget).orElseThrow().stream()
                  .filter(LlTable.Cell::conflict)
                  .map(LlTable.Cell::lookahead)
                  .collect(Collectors.toSet()))
          .as("%s", cfg)
          .isEqualTo(shared);
      assertThat(
              table
                  .clash(symbol, budget)
                  .map(clash -> shared.contains(clash.lookahead()))
                  .orElse(shared.isEmpty()))
          .as("%s", cfg)
          .isTrue();
      assertThat(Set.copyOf(table.first(symbol, 999, budget).orElseThrow()))
          .isEqualTo(naive.first(symbol));
      assertThat(Set.copyOf(table.follow(symbol, 999, budget).orElseThrow()))
          .isEqualTo(naive.follow(symbol));
    }
  }

  @Test
  void resolutionsAgreeWithTheDefinition() {
    Set<Resolution.Kind> seen = EnumSet.noneOf(Resolution.Kind.class);
    for (int seed = 0; seed < 400; seed++) {
      Cfg cfg = RandomGrammars.cfg(new Random(seed * 7919L), 2, 3);
      LlTable table = new LlTable(cfg, 1);
      List<NaiveLlK> naive =
          IntStream.rangeClosed(1, 5).mapToObj(k -> new NaiveLlK(cfg, k)).toList();
      for (Explanation explanation :
          table.explain(
              table
                  .decisions()
                  .mapToObj(decision -> table.clash(decision, budget))
                  .flatMap(Optional::stream)
                  .toList(),
              budget)) {
        Resolution resolution = explanation.resolution();
        seen.add(resolution.kind());
        for (int k = 1; k <= naive.size(); k++) {
          assertThat(naive.get(k - 1).shared(explanation.clash().later().head()).isEmpty())
              .as("%s%n%s", resolution, cfg)
              .isEqualTo(
                  resolution.kind() == Resolution.Kind.MORE_LOOKAHEAD && k >= resolution.k());
        }
      }
    }
    assertThat(seen)
        .contains(
            Resolution.Kind.MORE_LOOKAHEAD,
            Resolution.Kind.LEFT_RECURSION,
            Resolution.Kind.AMBIGUITY,
            Resolution.Kind.UNBOUNDED_PREFIX);
  }

  @Test
  void everyTokenOfASetHasAChainThatEndsInIt() {
    for (int seed = 0; seed < 300; seed++) {
      Cfg cfg = Grammars.antlr(RandomGrammars.antlrRules(new Random(seed * 7919L))).cfg();
      Chains chains = new Chains(cfg, budget);
      for (int rule : cfg.nonterminals().filter(cfg::isRule).toArray()) {
        cfg.firstFollow().first(rule).stream()
            .forEach(token -> checkChain(cfg, chains.first(rule, token), token));
        cfg.firstFollow().follow(rule).stream()
            .forEach(token -> checkChain(cfg, chains.follow(rule, token), token));
      }
    }
  }

  private static void checkChain(Cfg cfg, List<Chains.Step> chain, int token) {
    Chains.Step last = chain.get(chain.size() - 1);
    assertThat(last.kind() == Chains.Kind.ENTRY ? Terminal.END : last.next().orElse(last.symbol()))
        .isEqualTo(token);
    assertThat(chain).allMatch(step -> cfg.isRule(step.symbol()) || cfg.isTerminal(step.symbol()));
  }

  @Test
  void findingsSayWhatMoreLookaheadDoes() {
    assertThat(details("S -> go (a b c | a b d)", 1))
        .containsExactly(
            "Example: after 'go', the lookahead 'a' fits both.",
            "3 tokens of lookahead decide it, and no fewer.");
    assertThat(details("S -> go (a b c | a b d)", 3)).isEmpty();
    assertThat(details("S -> a* b | a* c", 2))
        .contains("No fixed lookahead decides it: two choices share a prefix of unbounded length.");
    assertThat(details("S -> if S (else S)? | x", 1))
        .contains(
            "No lookahead decides it: after 'if' 'if' 'x', 'else' 'x' can be matched in two ways.");
    assertThat(details("S -> a a a a a a a a a b | a a a a a a a a a c", 1))
        .contains("No k up to 8 decides it; whether a larger one does is not known.");
  }

  @Test
  void forOneTokenOnlyDetailsAreAdded() {
    for (int seed = 0; seed < 60; seed++) {
      Grammar grammar =
          Grammars.antlr("s : r0 EOF ;" + RandomGrammars.antlrRules(new Random(seed * 7919L)));
      assertThat(
              ExplainedConflicts.findings(grammar, 1, budget).stream()
                  .map(Finding::message)
                  .toList())
          .isEqualTo(LlConflicts.findings(grammar, budget).stream().map(Finding::message).toList());
    }
  }

  private List<String> details(String grammar, int k) {
    return ExplainedConflicts.findings(Grammars.textbook(grammar), k, budget).stream()
        .flatMap(finding -> finding.details().stream())
        .toList();
  }

  /** {@code S -> a A u | b A v} and two short words for A: the shape in which contexts matter. */
  private static Cfg twoContexts(Random random) {
    Cfg.Builder builder = RandomGrammars.builder(2, 2);
    for (int token = 1; token <= 2; token++) {
      builder.add(
          3, Ints.of(token, 4).concat(Ints.of(random.ints(2, 1, 3).toArray())), Origin.NONE);
      builder.add(4, Ints.of(random.ints(random.nextInt(3), 1, 3).toArray()), Origin.NONE);
    }
    return builder.build(3);
  }
}
