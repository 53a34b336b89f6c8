package dev.gramlens.comparison;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Proof;
import dev.gramlens.comparison.model.Question;
import dev.gramlens.comparison.model.Requirement;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.comparison.model.Verdict;
import dev.gramlens.comparison.rules.Conformance;
import dev.gramlens.comparison.rules.CoreSearch;
import dev.gramlens.comparison.rules.RuleSearch;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.Origin;
import dev.gramlens.grammar.Production;
import dev.gramlens.testing.BruteForce;
import dev.gramlens.testing.Grammars;
import dev.gramlens.testing.RandomGrammars;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RuleSearchTest {
  private static final int LENGTH = 6;

  @Test
  void pairsNeverAllAgreeOnDifferentLanguages() {
    Random random = new Random(5);
    int agreed = 0;
    int different = 0;
    for (int round = 0; round < 1500; round++) {
      Cfg cfg = RandomGrammars.cfg(random, 2, 1 + random.nextInt(4));
      Both<Cfg> languages = Both.of(side -> edited(edited(cfg, random), random));
      boolean same =
          BruteForce.words(languages.grammar(), LENGTH)
              .equals(BruteForce.words(languages.reference(), LENGTH));
      boolean agree = allAgree(languages, 100_000);
      assertThat(same || !agree).as("%s", languages).isTrue();
      agreed += agree ? 1 : 0;
      different += same ? 0 : 1;
    }
    assertThat(different).isGreaterThan(200);
    assertThat(agreed).isGreaterThan((1500 - different) * 8 / 10);
  }

  /** Inlines a use of a rule in one production, or now and then changes a symbol. */
  private static Cfg edited(Cfg cfg, Random random) {
    Production chosen = cfg.productions().get(random.nextInt(cfg.productions().size()));
    if (chosen.size() == 0) {
      return cfg;
    }
    int index = random.nextInt(chosen.size());
    List<Ints> replacements =
        random.nextInt(4) == 0
            ? List.of(Ints.of(1 + random.nextInt(cfg.symbolCount() - 1)))
            : cfg.productionsOf(chosen.symbol(index)).stream().map(Production::body).toList();
    if (replacements.isEmpty()) {
      return cfg;
    }
    Cfg.Builder builder = cfg.withoutProductions();
    cfg.productions().stream()
        .filter(production -> production.id() != chosen.id())
        .forEach(production -> builder.add(production.head(), production.body(), Origin.NONE));
    replacements.forEach(
        middle ->
            builder.add(
                chosen.head(),
                chosen.body().slice(0, index).concat(middle).concat(chosen.body().from(index + 1)),
                Origin.NONE));
    return builder.build(cfg.start());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "E -> E p E | E x E | n | l E r ~ A -> A p B | B; B -> C x B | C; C -> n | l A r",
        "S -> a S b | c ~ S -> a a S b b | a c b | c",
        "S -> x A; A -> a B | c; B -> b A ~ S -> P c; P -> Q b | x; Q -> P a",
        "S -> A x A; A -> l A r | n ~ S -> P x Q; P -> l P r | n; Q -> l Q r | n",
        "S -> A B; A -> a b; B -> c ~ S -> A B; A -> a; B -> b c"
      })
  void refactoringsAgree(String grammar, String reference) {
    assertThat(allAgree(question(grammar, reference).languages(), 1_000_000)).isTrue();
  }

  @Test
  void aDeepDifferenceInALargeGrammarTakesFewSteps() {
    String chain =
        IntStream.range(0, 300)
            .mapToObj(i -> "R%d -> l R%d r | x R%d*;".formatted(i, i + 1, i))
            .collect(joining());
    Verdict verdict =
        new RuleSearch(question(chain + "R300 -> a | b", chain + "R300 -> a | b b"), 0)
            .search(Budget.ofSteps(500_000));
    assertThat(verdict).isInstanceOf(Verdict.Different.class);
  }

  @Test
  void triesOtherContextsWhereTheShortestHidesTheDifference() {
    String rules = "S -> A | b | x x A; A -> a";
    Verdict verdict =
        new RuleSearch(question(rules + " | b", rules), 0).search(Budget.ofSteps(500_000));
    assertThat(((Verdict.Different) verdict).counterexample().word().size()).isEqualTo(3);
  }

  @Test
  void provedInclusionsHold() {
    Random random = new Random(8);
    int included = 0;
    for (int round = 0; round < 400; round++) {
      Question question = Questions.nearlyEqual(random);
      Optional<Verdict> verdict =
          Budget.ofSteps(100_000)
              .run(budget -> Optional.of(new RuleSearch(question, 0).search(budget)));
      if (verdict.orElse(null) instanceof Verdict.Proved) {
        assertThat(Questions.shortestDifference(question, 5))
            .as("%s", question.languages())
            .isEmpty();
        included += question.requirement() == Requirement.EQUAL ? 0 : 1;
      }
    }
    assertThat(included).isGreaterThan(20);
  }

  private static boolean allAgree(Both<Cfg> languages, long steps) {
    return Budget.ofSteps(steps)
        .run(
            budget -> {
              CoreSearch search = new CoreSearch(languages, Requirement.EQUAL, budget);
              Optional<Proof> proof =
                  Stream.generate(() -> search.next(budget))
                      .takeWhile(Optional::isPresent)
                      .flatMap(Optional::stream)
                      .filter(Conformance::allAgree)
                      .findFirst()
                      .flatMap(outcome -> outcome.proof(List.of(Side.values())));
              proof.ifPresent(found -> found.replay(languages, Budget.unlimited()));
              return proof;
            })
        .isPresent();
  }

  private static Question question(String grammar, String reference) {
    Both<Grammar> grammars =
        new Both<>(grammar, reference).map(text -> Grammars.textbook(text.replace(';', '\n')));
    return new Question(
        grammars.map(Grammar::cfg),
        TerminalAlignment.of(grammars.map(Grammar::vocabulary)),
        Requirement.EQUAL);
  }
}
