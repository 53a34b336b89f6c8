package dev.gramlens.comparison.predictive;

import dev.gramlens.comparison.Sublanguage;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.comparison.model.Verdict;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.core.Words;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.parsing.PredictiveParser;
import java.util.BitSet;
import java.util.Optional;

/**
 * Says of each conflict whether it makes the predictive parser lose sentences of its own grammar. A
 * conflict loses a sentence if every derivation of it breaks that conflict's bans, however the
 * other conflicts are settled.
 */
public final class LostSentences {
  private static final long STEPS_FOR_ALL = 20_000_000;
  private static final long MOST_STEPS = 4_000_000;
  private static final int LONGEST_SENTENCE = 200;

  private final Grammar grammar;
  private final Cfg cfg;
  private final BitSet conflicts;
  private final Budget budget;

  /** Takes a grammar without {@link Obstacles}. */
  public LostSentences(Grammar grammar, Budget budget) {
    this.grammar = grammar;
    this.budget = budget;
    cfg = ParsedLanguage.fromStart(grammar);
    conflicts = Priorities.conflicts(cfg);
  }

  /**
   * A line about the conflict at a nonterminal of {@link Grammar#cfg}; nothing if neither answer is
   * certain.
   */
  public Optional<String> describe(int decision) {
    if (!conflicts.get(decision)) {
      return Optional.empty();
    }
    if (Exchange.isHarmless(cfg, decision)) {
      return Optional.of(harmless(decision));
    }
    long steps = Math.min(MOST_STEPS, STEPS_FOR_ALL / conflicts.cardinality());
    return budget.attempt(steps, part -> search(decision, part));
  }

  private Optional<String> search(int decision, Budget part) {
    Cfg kept = ParsedLanguage.settling(cfg, other -> other == decision, part);
    Verdict verdict =
        Sublanguage.decide(ParsedLanguage.withoutEnd(cfg), kept, grammar.vocabulary(), part);
    if (verdict instanceof Verdict.Different different) {
      Ints word = ParserCauses.tokensOf(different.counterexample(), Side.GRAMMAR);
      return new PredictiveParser(grammar).accepts(word, budget)
          ? Optional.empty()
          : Optional.of(lost(decision, word));
    }
    return verdict instanceof Verdict.Proved ? Optional.of(harmless(decision)) : Optional.empty();
  }

  private String lost(int decision, Ints word) {
    String tokens = String.join(" ", grammar.vocabulary().spell(word));
    return "Sentences are lost: "
        + Priorities.habit(cfg, decision)
        + ", so it rejects "
        + (word.isEmpty()
            ? "the empty sentence."
            : Words.visible(Words.shorten(tokens, LONGEST_SENTENCE)));
  }

  private String harmless(int decision) {
    return "This conflict"
        + (conflicts.cardinality() > 1 ? " alone" : "")
        + " loses no sentence"
        + (grammar.entries().size() > 1 ? " of " + Words.quoted(cfg.name(cfg.start())) : "")
        + " (proved): "
        + Priorities.habit(cfg, decision)
        + ".";
  }
}
