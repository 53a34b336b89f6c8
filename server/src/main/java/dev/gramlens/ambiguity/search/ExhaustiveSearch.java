package dev.gramlens.ambiguity.search;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.core.Lazy;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.sentences.ShortestFirst;
import dev.gramlens.sentences.WordSource;
import java.util.Optional;

/** Parses every sentence, the shorter ones first. */
final class ExhaustiveSearch implements Search {
  private final Candidates candidates;
  private final Lazy<WordSource> sentences;
  private int checkedUpToLength;
  private boolean allHadOneTree = true;
  private boolean sawAll;

  ExhaustiveSearch(Cfg cfg, Candidates candidates) {
    this.candidates = candidates;
    sentences = new Lazy<>(() -> new ShortestFirst(cfg, 0, Integer.MAX_VALUE));
  }

  @Override
  public String name() {
    return "exhaustive search";
  }

  @Override
  public boolean advance(Budget budget) {
    Optional<Ints> sentence = sentences.get().next(budget);
    sawAll = sentence.isEmpty();
    sentence.ifPresent(word -> check(word, budget));
    return !sawAll;
  }

  private void check(Ints word, Budget budget) {
    if (allHadOneTree) {
      checkedUpToLength = Math.max(0, word.size() - 1);
    }
    allHadOneTree &= !candidates.offer(candidates.cfg().start(), word, name(), budget);
  }

  @Override
  public boolean provesUnambiguous() {
    return sawAll && allHadOneTree;
  }

  /** No sentence of one to this many tokens has two trees. */
  int checkedUpToLength() {
    return checkedUpToLength;
  }
}
