package dev.gramlens.ambiguity.noncanonical;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Origin;
import dev.gramlens.grammar.Production;
import dev.gramlens.testing.BruteForce;
import dev.gramlens.testing.RandomGrammars;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NoncanonicalFilterPropertyTest {
  private static final int GRAMMARS = Integer.getInteger("grammars", 1500);
  private static final int MAX_LENGTH = 5;
  private static final int NEVER = Integer.MAX_VALUE;

  @Test
  void neverClearsAnAmbiguousGrammarAndClearsMostOthers() {
    int proved = 0;
    int withoutWitness = 0;
    for (int seed = 0; seed < GRAMMARS; seed++) {
      Cfg cfg = RandomGrammars.cfg(new Random(seed));
      Suspects suspects = NoncanonicalFilter.run(cfg, Budget.unlimited());
      assertThat(suspects.partings().isEmpty())
          .as("partings of%n%s", cfg)
          .isEqualTo(suspects.provesUnambiguous());
      if (shortestAmbiguity(cfg, MAX_LENGTH) == NEVER) {
        withoutWitness++;
        proved += suspects.provesUnambiguous() ? 1 : 0;
      } else {
        assertThat(suspects.provesUnambiguous()).as("%s", cfg).isFalse();
      }
    }
    assertThat(proved).isGreaterThan(withoutWitness * 9 / 10);
  }

  @Test
  void theRemainderKeepsAnAmbiguityThatIsNoLonger() {
    for (int seed = 0; seed < GRAMMARS; seed++) {
      Cfg cfg = RandomGrammars.cfg(new Random(-seed));
      Cfg remainder = NoncanonicalFilter.run(cfg, Budget.unlimited()).remainder().cfg();
      assertThat(shortestAmbiguity(remainder, 4))
          .as("%s", cfg)
          .isLessThanOrEqualTo(shortestAmbiguity(cfg, 4));
    }
  }

  @Test
  void theSmallestAmbiguousFormsNeedNoHarmlessProduction() {
    for (int seed = 0; seed < GRAMMARS; seed++) {
      Cfg cfg = RandomGrammars.cfg(new Random(seed * 31L + 7));
      Suspects suspects = NoncanonicalFilter.run(cfg, Budget.unlimited());
      Cfg all = sententialForms(cfg, production -> true);
      Cfg filtered =
          sententialForms(
              cfg,
              production ->
                  suspects.productions().contains(production)
                      || cfg.shortest().length(production.body()) == 0);
      assertThat(shortestAmbiguity(filtered, 3)).as("%s", cfg).isEqualTo(shortestAmbiguity(all, 3));
    }
  }

  @Test
  void theSmallestAmbiguousFormsNeedNoHarmlessPattern() {
    int patterns = 0;
    for (int seed = 0; seed < GRAMMARS; seed++) {
      Cfg cfg = RandomGrammars.cfg(new Random(seed * 17L + 3), 3, 5);
      List<TreePattern> harmless =
          NoncanonicalFilter.run(cfg, Budget.unlimited()).harmlessPatterns();
      if (!harmless.isEmpty()) {
        patterns += harmless.size();
        assertThat(shortestAmbiguity(formsWithout(harmless, cfg), 3))
            .as("%s", cfg)
            .isEqualTo(shortestAmbiguity(formsWithout(List.of(), cfg), 3));
      }
    }
    assertThat(patterns).isGreaterThan(GRAMMARS / 50);
  }

  /** The sentential forms, with a copy of a nonterminal for each use that has patterns to avoid. */
  private static Cfg formsWithout(List<TreePattern> patterns, Cfg cfg) {
    Cfg forms = sententialForms(cfg, production -> true);
    Cfg.Builder result = forms.withoutProductions();
    Map<Cfg.Use, Integer> copies = new LinkedHashMap<>();
    patterns.forEach(
        pattern ->
            copies.computeIfAbsent(
                new Cfg.Use(
                    forms.productions().get(pattern.parent().production().id()),
                    pattern.parent().index()),
                use -> result.nonterminal("copy", Origin.NONE)));
    for (Production production : forms.productions()) {
      Ints body =
          Ints.of(
              IntStream.range(0, production.size())
                  .map(
                      index ->
                          copies.getOrDefault(
                              new Cfg.Use(production, index), production.symbol(index)))
                  .toArray());
      result.add(production.head(), body, Origin.NONE);
      copies.forEach(
          (use, copy) -> {
            if (use.production().symbol(use.index()) == production.head()
                && patterns.stream()
                    .noneMatch(
                        pattern ->
                            pattern.child().id() == production.id()
                                && pattern.parent().index() == use.index()
                                && pattern.parent().production().id() == use.production().id())) {
              result.add(copy, body, Origin.NONE);
            }
          });
    }
    return result.build(forms.start());
  }

  /** Some productions, and a terminal for each nonterminal that can match a token. */
  private static Cfg sententialForms(Cfg cfg, Predicate<Production> kept) {
    int added = cfg.symbolCount() - cfg.terminalCount();
    Cfg.Builder forms = RandomGrammars.builder(cfg.terminalCount() - 1 + added, added);
    cfg.productions().stream()
        .filter(kept)
        .forEach(
            production ->
                forms.add(
                    production.head() + added,
                    production
                        .body()
                        .map(symbol -> cfg.isTerminal(symbol) ? symbol : symbol + added),
                    Origin.NONE));
    cfg.nonterminals()
        .filter(symbol -> !cfg.firstFollow().first(symbol).isEmpty())
        .forEach(symbol -> forms.add(symbol + added, Ints.of(symbol), Origin.NONE));
    return forms.build(cfg.start() + added);
  }

  private static int shortestAmbiguity(Cfg cfg, int maxLength) {
    return BruteForce.trees(cfg, maxLength, 2).get(cfg.start()).entrySet().stream()
        .filter(word -> word.getValue() > 1)
        .mapToInt(word -> word.getKey().size())
        .min()
        .orElse(NEVER);
  }
}
