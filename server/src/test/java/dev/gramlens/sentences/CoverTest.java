package dev.gramlens.sentences;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Production;
import dev.gramlens.parsing.Earley;
import dev.gramlens.parsing.Forest;
import dev.gramlens.testing.Grammars;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class CoverTest {
  private final Budget budget = Budget.unlimited();

  /** Without a production that a tree uses, its word has fewer trees. */
  @Test
  void everyProductionIsInATreeOfSomeWord() {
    int checked = 0;
    for (Cfg random : Sources.randomGrammars(500)) {
      Cfg cfg = random.trimmed();
      List<Ints> cover = Sources.all(new Cover(cfg));
      assertThat(cover)
          .doesNotHaveDuplicates()
          .hasSizeLessThanOrEqualTo(cfg.productions().size())
          .allMatch(word -> new Earley(cfg).accepts(word, budget));
      List<Optional<BigInteger>> counts = treeCounts(cfg, cover);
      if (counts.stream().allMatch(Optional::isPresent)) {
        checked++;
        for (Production production : cfg.productions()) {
          assertThat(treeCounts(cfg.keeping(other -> !other.equals(production)), cover))
              .as("%s in%n%s", production.id(), cfg)
              .isNotEqualTo(counts);
        }
      }
    }
    assertThat(checked).isGreaterThan(300);
  }

  @Test
  void aLoopPacksManyAlternativesIntoOneWordAndASetNeedsOneMember() {
    Cfg cfg =
        Grammars.antlr("s : item+ EOF ; item : 'a' | 'b' | 'c' 'd'? | 'x' ~'x' ;").language("s");
    assertThat(Sources.all(new Cover(cfg))).singleElement().matches(word -> word.size() <= 8);
  }

  @Test
  void placementsTellTheUsesOfARuleApart() {
    Cfg cfg = Sources.language("S -> A x A\nA -> a | b");
    assertThat(
            Placement.all(cfg)
                .map(
                    placement ->
                        placement.word(cfg).stream()
                            .mapToObj(cfg::name)
                            .collect(joining())
                            .replace("'", "")))
        .containsExactly("axa", "bxa", "axa", "axb");
  }

  @Test
  void theWordsOfPlacementsParse() {
    for (Cfg cfg : Sources.randomGrammars(300)) {
      Earley parser = new Earley(cfg);
      assertThat(Placement.all(cfg))
          .allMatch(placement -> parser.accepts(placement.word(cfg), budget));
    }
  }

  private List<Optional<BigInteger>> treeCounts(Cfg cfg, List<Ints> words) {
    Earley parser = new Earley(cfg);
    return words.stream()
        .map(
            word ->
                parser.parse(word, budget) instanceof Forest forest
                    ? forest.count(budget)
                    : Optional.of(BigInteger.ZERO))
        .toList();
  }
}
