package dev.gramlens.parsing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Origin;
import dev.gramlens.grammar.Production;
import dev.gramlens.grammar.Terminal;
import dev.gramlens.testing.BruteForce;
import dev.gramlens.testing.RandomGrammars;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EarleyTest {
  private static final int LENGTH = 4;
  private static final long CAP = 200;

  private final Budget budget = Budget.unlimited();

  @Test
  void agreesWithBruteForceFromEveryNonterminal() {
    Random random = new Random(1);
    for (int round = 0; round < 600; round++) {
      Cfg cfg = RandomGrammars.cfg(random);
      Earley parser = new Earley(cfg);
      List<Map<Ints, Long>> trees = BruteForce.trees(cfg, LENGTH, CAP);
      for (int symbol : cfg.nonterminals().toArray()) {
        for (Ints word : BruteForce.allWords(cfg, LENGTH)) {
          check(parser, symbol, word, trees.get(symbol).getOrDefault(word, 0L));
        }
      }
    }
  }

  private void check(Earley parser, int symbol, Ints word, long trees) {
    Supplier<String> context = () -> word + " from " + symbol + " in\n" + parser.cfg();
    assertThat(parser.accepts(symbol, word, budget)).as(context).isEqualTo(trees > 0);
    if (!(parser.parse(symbol, word, budget) instanceof Forest forest)) {
      assertThat(trees).as(context).isZero();
      return;
    }
    BigInteger cap = BigInteger.valueOf(CAP);
    assertThat(forest.count(budget).orElse(cap).min(cap).longValue()).as(context).isEqualTo(trees);
    assertThat(replay(symbol, forest.derivation(budget))).as(context).isEqualTo(word);
    assertThat(forest.otherDerivation(budget).map(other -> replay(symbol, other)))
        .as(context)
        .isEqualTo(trees > 1 ? Optional.of(word) : Optional.empty());
  }

  private static Ints replay(int symbol, Derivation derivation) {
    Ints form = Ints.of(symbol);
    int at = 0;
    for (int step = 0; step < derivation.productions().size(); step++) {
      while (derivation.cfg().isTerminal(form.get(at))) {
        at++;
      }
      assertThat(form.get(at)).isEqualTo(derivation.production(step).head());
      form = form.slice(0, at).concat(derivation.production(step).body()).concat(form.from(at + 1));
    }
    return form;
  }

  @Test
  void aRejectionNamesTheFirstBadTokenAndAllThatCouldReplaceIt() {
    Random random = new Random(2);
    for (int round = 0; round < 300; round++) {
      Cfg cfg = RandomGrammars.cfg(random);
      Earley parser = new Earley(cfg);
      Set<Ints> sentences = BruteForce.words(cfg, LENGTH);
      Set<Ints> prefixes = BruteForce.words(prefixGrammar(cfg), LENGTH + 1);
      for (Ints word : BruteForce.allWords(cfg, LENGTH)) {
        if (parser.parse(word, budget) instanceof Rejection rejection) {
          int good = 0;
          while (good < word.size() && prefixes.contains(word.slice(0, good + 1))) {
            good++;
          }
          Ints read = word.slice(0, good);
          int[] expected =
              IntStream.range(0, cfg.terminalCount())
                  .filter(
                      t ->
                          t == Terminal.END
                              ? sentences.contains(read)
                              : prefixes.contains(read.append(t)))
                  .toArray();
          assertThat(rejection)
              .as(() -> word + " in\n" + cfg)
              .isEqualTo(new Rejection(good, Ints.of(expected)));
        }
      }
    }
  }

  /** A grammar for the prefixes of sentences that are not empty. */
  private static Cfg prefixGrammar(Cfg cfg) {
    Cfg.Builder builder = cfg.withoutProductions();
    int[] prefixOf =
        IntStream.range(0, cfg.symbolCount())
            .map(
                symbol ->
                    cfg.isTerminal(symbol) ? symbol : builder.nonterminal("prefix", Origin.NONE))
            .toArray();
    for (Production production : cfg.productions()) {
      builder.add(production.head(), production.body(), Origin.NONE);
      for (int cut = 0; cut < production.size() && cfg.shortest().isProductive(production); cut++) {
        builder.add(
            prefixOf[production.head()],
            production.body().slice(0, cut).append(prefixOf[production.symbol(cut)]),
            Origin.NONE);
      }
    }
    return builder.build(prefixOf[cfg.start()]);
  }

  @Test
  void countsPastTheRangeOfLongAndTellsInfinity() {
    Forest catalan = (Forest) parser(Ints.of(2, 2), Ints.of(1)).parse(repeated(41), budget);
    assertThat(catalan.count(budget)).contains(new BigInteger("2622127042276492108820"));
    Forest cyclic = (Forest) parser(Ints.of(2), Ints.of(1)).parse(repeated(1), budget);
    assertThat(cyclic.count(budget)).isEmpty();
  }

  @Test
  void longListsTakeLinearStepsAndNoStack() {
    int length = 100_000;
    // The unused rule puts the token into FOLLOW, so lookahead cannot tell where a list ends.
    for (Ints recursion : List.of(Ints.of(1, 2), Ints.of(2, 1))) {
      Cfg.Builder builder = RandomGrammars.builder(1, 2);
      builder.add(2, recursion, Origin.NONE);
      builder.add(2, Ints.EMPTY, Origin.NONE);
      builder.add(3, Ints.of(2, 1), Origin.NONE);
      Budget linear = Budget.ofSteps(40L * length);
      Forest forest = (Forest) new Earley(builder.build(2)).parse(repeated(length), linear);
      assertThat(forest.count(linear)).contains(BigInteger.ONE);
      assertThat(forest.derivation(linear).tree().preorder()).hasSize(2 * length + 1);
    }
  }

  @Test
  void rightRecursionThroughAnotherRuleTakesLinearSteps() {
    int length = 100_000;
    Cfg.Builder builder = RandomGrammars.builder(1, 3);
    builder.add(2, Ints.of(1, 3), Origin.NONE);
    builder.add(3, Ints.of(2), Origin.NONE);
    builder.add(3, Ints.EMPTY, Origin.NONE);
    builder.add(4, Ints.of(2, 1), Origin.NONE);
    Budget linear = Budget.ofSteps(60L * length);
    Forest forest = (Forest) new Earley(builder.build(2)).parse(repeated(length), linear);
    assertThat(forest.count(linear)).contains(BigInteger.ONE);
    assertThat(forest.derivation(linear).tree().preorder()).hasSize(3 * length);
  }

  @Test
  void aNumberThatIsNoTerminalMatchesNothing() {
    Earley parser = parser(Ints.of(1, 2), Ints.EMPTY);
    for (int stranger : new int[] {-1, 2}) {
      assertThat(parser.parse(Ints.of(1, stranger), budget))
          .isEqualTo(new Rejection(1, Ints.of(Terminal.END, 1)));
    }
  }

  /** A parser for one rule, the symbol 2, over one terminal, the symbol 1. */
  private static Earley parser(Ints... bodies) {
    Cfg.Builder builder = RandomGrammars.builder(1, 1);
    Arrays.stream(bodies).forEach(body -> builder.add(2, body, Origin.NONE));
    return new Earley(builder.build(2));
  }

  private static Ints repeated(int length) {
    return Ints.of(IntStream.generate(() -> 1).limit(length).toArray());
  }
}
