package dev.gramlens.comparison.rules;

import com.carrotsearch.hppc.IntArrayList;
import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Requirement;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.sentences.RandomWords;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/**
 * Sentences around the forms that only one side has. The other side may derive the same tokens in
 * another way, so each form is tried in its shortest sentence first, and then in random contexts
 * with random words for its nonterminals.
 */
final class Candidates {
  private static final int LONGEST = 2_000;
  private static final int MOST_ROOM = 8;
  private static final int MOST_CLIMBS = 5;

  private record Suspect(Side side, int head, Ints form) {}

  private final Both<Cfg> languages;
  private final Both<RandomWords> words;
  private final Random random;
  private final List<Suspect> suspects = new ArrayList<>();
  private int drawn;

  Candidates(Conformance outcome, Requirement requirement, Random random) {
    this.random = random;
    languages = outcome.definitions().map(Definitions::cfg);
    words = languages.map(RandomWords::new);
    for (Obligation obligation : outcome.disagreements()) {
      for (Side side : Side.values()) {
        if (requirement.forbidsExtraIn(side)) {
          obligation
              .extraForms(side)
              .forEach(form -> suspects.add(new Suspect(side, obligation.pair().get(side), form)));
        }
      }
    }
    suspects.removeIf(suspect -> shortestLength(suspect) > LONGEST);
    suspects.sort(Comparator.comparingLong(this::shortestLength));
  }

  /** Whether some form has been tried fewer times than this. */
  boolean hasNext(int triesPerForm) {
    return drawn < (long) triesPerForm * suspects.size();
  }

  /** The next sentence; nothing if the chosen context is too long. */
  Optional<Ints> next(Budget budget) {
    Suspect suspect = suspects.get(drawn % suspects.size());
    boolean isFirst = drawn++ < suspects.size();
    Cfg cfg = languages.get(suspect.side());
    Ints form = isFirst ? suspect.form() : vary(suspect.side(), suspect.form(), 2, budget);
    int head = suspect.head();
    for (int climbs = isFirst ? 0 : random.nextInt(MOST_CLIMBS);
        climbs > 0 && !cfg.usesOf(head).isEmpty();
        climbs--) {
      Cfg.Use use = cfg.usesOf(head).get(random.nextInt(cfg.usesOf(head).size()));
      Ints body = use.production().body();
      form =
          vary(suspect.side(), body.slice(0, use.index()), 4, budget)
              .concat(form)
              .concat(vary(suspect.side(), body.from(use.index() + 1), 4, budget));
      head = use.production().head();
    }
    Ints whole = cfg.contexts().of(head).around(form);
    budget.spend(whole.size());
    return cfg.shortest().length(whole) > LONGEST
        ? Optional.empty()
        : Optional.of(cfg.shortest().word(whole));
  }

  private long shortestLength(Suspect suspect) {
    Cfg cfg = languages.get(suspect.side());
    return (long) cfg.contexts().cost(suspect.head()) + cfg.shortest().length(suspect.form());
  }

  /** Replaces about one nonterminal in {@code rarity} by a random word of it. */
  private Ints vary(Side side, Ints form, int rarity, Budget budget) {
    Cfg cfg = languages.get(side);
    IntArrayList varied = new IntArrayList();
    for (int symbol : form.array()) {
      if (cfg.isTerminal(symbol)
          || cfg.shortest().length(symbol) > LONGEST
          || random.nextInt(rarity) > 0) {
        varied.add(symbol);
      } else {
        varied.add(
            words.get(side).word(symbol, 1 + random.nextInt(MOST_ROOM), random, budget).array());
      }
    }
    return Ints.of(varied);
  }
}
