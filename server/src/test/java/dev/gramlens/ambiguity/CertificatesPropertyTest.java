package dev.gramlens.ambiguity;

import static org.assertj.core.api.Assertions.assertThat;

import com.carrotsearch.hppc.IntArrayList;
import dev.gramlens.ambiguity.lr.InlinedHelpers;
import dev.gramlens.ambiguity.noncanonical.Brackets;
import dev.gramlens.ambiguity.noncanonical.NoncanonicalFilter;
import dev.gramlens.ambiguity.overlap.Overlaps;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Origin;
import dev.gramlens.grammar.Production;
import dev.gramlens.testing.BruteForce;
import dev.gramlens.testing.Grammars;
import dev.gramlens.testing.RandomGrammars;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

/** Each method is also tried alone, since in the portfolio the cheap ones leave it few grammars. */
class CertificatesPropertyTest {
  private static final int GRAMMARS = Integer.getInteger("grammars", 600);

  @Test
  void noAmbiguousGrammarIsProved() {
    assertSound(
        CertificatesPropertyTest::plain,
        cfg -> new Certificates(cfg).prove(Budget.unlimited()).isPresent());
  }

  @Test
  void noAmbiguousGrammarWithLoopsIsProved() {
    assertSound(
        CertificatesPropertyTest::withLoops,
        cfg -> Budget.ofSteps(100_000).run(new Certificates(cfg)::prove).isPresent());
  }

  @Test
  void theOverlapTestIsSound() {
    assertSound(
        CertificatesPropertyTest::plain,
        cfg -> Overlaps.provesUnambiguous(cfg, Budget.unlimited()));
  }

  @Test
  void cuttingAtBracketsKeepsEveryAmbiguity() {
    assertSound(
        CertificatesPropertyTest::bracketed,
        cfg ->
            Brackets.cut(cfg, Budget.unlimited())
                .filter(cut -> NoncanonicalFilter.run(cut, Budget.unlimited()).provesUnambiguous())
                .isPresent());
  }

  @Test
  void inliningKeepsTheNumberOfTreesOfEachSentence() {
    for (int seed = 0; seed < GRAMMARS / 3; seed++) {
      Cfg cfg = withLoops(new Random(seed));
      assertThat(trees(InlinedHelpers.of(cfg, Budget.unlimited()), 3))
          .as("%s", cfg)
          .isEqualTo(trees(cfg, 3));
    }
  }

  private static void assertSound(Function<Random, Cfg> grammars, Predicate<Cfg> proves) {
    int proved = 0;
    for (int seed = 0; seed < GRAMMARS; seed++) {
      Cfg cfg = grammars.apply(new Random(seed));
      if (!cfg.productions().isEmpty() && proves.test(cfg)) {
        assertThat(trees(cfg, 6).values()).as("%s", cfg).allMatch(count -> count == 1);
        proved++;
      }
    }
    assertThat(proved).isGreaterThan(GRAMMARS / 10);
  }

  private static Map<Ints, Long> trees(Cfg cfg, int maxLength) {
    return BruteForce.trees(cfg, maxLength, 3).get(cfg.start());
  }

  private static Cfg plain(Random random) {
    return RandomGrammars.cfg(random).trimmed();
  }

  private static Cfg withLoops(Random random) {
    return Grammars.antlr(RandomGrammars.antlrRules(random)).language("r0");
  }

  /** A grammar over a and b, with c and d around a stretch of some productions. */
  private static Cfg bracketed(Random random) {
    Cfg.Builder builder = RandomGrammars.builder(4, 2);
    for (Production production : RandomGrammars.cfg(random, 2, 2).productions()) {
      IntArrayList body =
          IntArrayList.from(
              production.body().map(symbol -> symbol > 2 ? symbol + 2 : symbol).array());
      for (int pairs = random.nextInt(3); pairs > 0; pairs--) {
        int close = random.nextInt(body.size() + 1);
        body.insert(close, 4);
        body.insert(random.nextInt(close + 1), 3);
      }
      builder.add(production.head() + 2, Ints.of(body), Origin.NONE);
    }
    return builder.build(5).trimmed();
  }
}
