package dev.gramlens.comparison.derivatives;

import dev.gramlens.comparison.proofs.derivatives.Claim;
import dev.gramlens.comparison.proofs.derivatives.Derivatives;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Production;
import dev.gramlens.grammar.Shortest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Tries claims on sample words, to steer the search. A claim that fails is false; one that passes
 * still needs its proof.
 */
final class TestCases {
  private static final int WALKS = 24;
  private static final int LONGEST_WALK = 6;
  private static final int MIXTURES = 12;

  private final Derivatives derivatives;
  private final Shortest shortest;
  private final Map<Integer, List<Ints>> phrases = new HashMap<>();
  private final Map<Ints, List<Sample>> samplesByForm = new HashMap<>();
  private final Map<Ints, Sample> samplesByWord = new HashMap<>();

  /**
   * For each claim, how many samples of its form pass before the first that fails or is untried.
   */
  private final Map<Claim, Integer> passed = new HashMap<>();

  TestCases(Derivatives derivatives) {
    this.derivatives = derivatives;
    shortest = derivatives.cfg().shortest();
  }

  boolean passes(Claim claim, Budget budget) {
    return claim.isTrivial() || (passesByLength(claim) && counterexample(claim, budget).isEmpty());
  }

  Optional<Ints> counterexample(Claim claim, Budget budget) {
    budget.spend(1 + claim.cover().size());
    List<Sample> samples = samples(claim.form(), budget);
    int index = passed.getOrDefault(claim, 0);
    while (index < samples.size() && samples.get(index).isInAny(claim.cover(), budget)) {
      index++;
    }
    passed.put(claim, index);
    return index < samples.size() ? Optional.of(samples.get(index).word()) : Optional.empty();
  }

  /** Makes a word a sample of the claim's form, if it is a new counterexample. */
  void learn(Claim claim, Ints word, Budget budget) {
    if (word.size() <= Sample.LONGEST && passes(claim, budget)) {
      Sample sample = sample(word);
      if (sample.isIn(claim.form(), budget) && !sample.isInAny(claim.cover(), budget)) {
        samples(claim.form(), budget).add(sample);
      }
    }
  }

  /** A part of the cover with which the claim still passes. Long forms are dropped first. */
  List<Ints> neededCover(Claim claim, Budget budget) {
    if (claim.isTrivial()) {
      return List.of(claim.form());
    }
    List<Ints> kept = new ArrayList<>(claim.cover());
    for (int index = kept.size() - 1; index >= 0 && kept.size() > 1; index--) {
      Ints form = kept.remove(index);
      if (isMissed(form, claim.form(), kept, budget)) {
        kept.add(index, form);
      }
    }
    return kept;
  }

  /** The cover without those symbols that can be empty and that no sample needs. */
  List<Ints> neededSymbols(Claim claim, Budget budget) {
    List<Ints> kept = new ArrayList<>(claim.cover());
    for (int index = kept.size() - 1; index >= 0 && !claim.isTrivial(); index--) {
      for (int at = kept.get(index).size() - 1; at >= 0; at--) {
        Ints form = kept.get(index);
        if (derivatives.cfg().isNullable(form.get(at))) {
          kept.set(index, form.slice(0, at).concat(form.from(at + 1)));
          if (isMissed(form, claim.form(), kept, budget)) {
            kept.set(index, form);
          }
        }
      }
    }
    return kept;
  }

  private boolean isMissed(Ints dropped, Ints covered, List<Ints> kept, Budget budget) {
    for (Sample sample : samples(covered, budget)) {
      if (sample.isIn(dropped, budget) && !sample.isInAny(kept, budget)) {
        return true;
      }
    }
    return false;
  }

  private Sample sample(Ints word) {
    return samplesByWord.computeIfAbsent(word, key -> new Sample(word, derivatives));
  }

  /** The length filter: the cover needs a word as short as the shortest of the form. */
  private boolean passesByLength(Claim claim) {
    return claim.cover().stream().mapToInt(shortest::length).min().orElse(Shortest.NONE)
        <= shortest.length(claim.form());
  }

  private List<Sample> samples(Ints form, Budget budget) {
    return samplesByForm.computeIfAbsent(
        form,
        key ->
            words(form, budget).stream()
                .filter(word -> word.size() <= Sample.LONGEST)
                .map(this::sample)
                .collect(Collectors.toCollection(ArrayList::new)));
  }

  /** Each phrase of each symbol between shortest words of the others, and some random mixtures. */
  private Set<Ints> words(Ints form, Budget budget) {
    Set<Ints> words = new TreeSet<>();
    if (shortest.length(form) > Sample.LONGEST) {
      return words;
    }
    for (int index = 0; index < form.size(); index++) {
      Ints before = shortest.word(form.slice(0, index));
      Ints after = shortest.word(form.from(index + 1));
      for (Ints phrase : phrases(form.get(index), budget)) {
        budget.spend(8);
        words.add(before.concat(phrase).concat(after));
      }
    }
    Random random = new Random(form.hashCode());
    for (int mixture = 0; mixture < MIXTURES; mixture++) {
      Ints word = Ints.EMPTY;
      for (int symbol : form.array()) {
        budget.spend(2);
        List<Ints> choices = phrases(symbol, budget);
        word = word.concat(choices.get(random.nextInt(1 + random.nextInt(choices.size()))));
      }
      words.add(word);
    }
    return words;
  }

  /** Words of a symbol, shortest first: one for each way to begin, and some random ones. */
  private List<Ints> phrases(int symbol, Budget budget) {
    return phrases.computeIfAbsent(
        symbol,
        key -> {
          Ints form = Ints.of(symbol);
          Set<Ints> forms = new TreeSet<>(Set.of(form));
          for (int token : derivatives.firstTokens(form)) {
            derivatives
                .after(token, symbol)
                .forEach(rest -> forms.add(Ints.of(token).concat(rest)));
          }
          Random random = new Random(symbol);
          for (int walk = 0; walk < WALKS; walk++) {
            forms.add(walk(form, 2 + walk % (LONGEST_WALK - 1), random, budget));
          }
          budget.spend(8L * forms.size());
          return forms.stream()
              .filter(each -> shortest.length(each) <= Sample.LONGEST)
              .map(shortest::word)
              .distinct()
              .sorted()
              .toList();
        });
  }

  /** Replaces random nonterminals of a form by random bodies. */
  private Ints walk(Ints start, int steps, Random random, Budget budget) {
    Ints form = start;
    for (int step = 0; step < steps; step++) {
      budget.spend(4 + form.size());
      Ints current = form;
      int[] places =
          IntStream.range(0, form.size())
              .filter(index -> !derivatives.cfg().isTerminal(current.get(index)))
              .toArray();
      if (places.length == 0) {
        break;
      }
      int place = places[random.nextInt(places.length)];
      List<Production> choices = derivatives.cfg().productionsOf(form.get(place));
      Ints body = choices.get(random.nextInt(choices.size())).body();
      if (!body.isEmpty() || places.length > 1) {
        form = form.slice(0, place).concat(body).concat(form.from(place + 1));
      }
    }
    return form;
  }
}
