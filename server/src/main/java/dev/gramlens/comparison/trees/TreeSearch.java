package dev.gramlens.comparison.trees;

import dev.gramlens.comparison.model.Alphabet;
import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.Origin;
import dev.gramlens.grammar.Production;
import dev.gramlens.parsing.PredictiveParser;
import dev.gramlens.sentences.VariedWords;
import dev.gramlens.sentences.WordSource;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.Set;

/**
 * Looks for an input on which two predictive parsers differ. Each candidate is run through both.
 */
final class TreeSearch {
  private final Alphabet alphabet;
  private final TreeLetters letters;
  private final Both<TreeLanguage> languages;
  private final Both<PredictiveParser> parsers;
  private final TreeFingerprints fingerprints;
  private final long seed;

  public TreeSearch(Both<Grammar> grammars, Alphabet alphabet, long seed, Budget budget) {
    this.alphabet = alphabet;
    this.seed = seed;
    letters = new TreeLetters(alphabet, grammars);
    languages =
        Both.of(
            side ->
                TreeLanguage.of(
                    grammars.get(side),
                    letter -> alphabet.terminal(side, letter),
                    letters,
                    budget));
    parsers = grammars.map(PredictiveParser::new);
    fingerprints =
        new TreeFingerprints(languages.map(TreeLanguage::canonical), letters, seed, budget);
  }

  public TreeLetters letters() {
    return letters;
  }

  public Both<TreeLanguage> languages() {
    return languages;
  }

  public int checkedUpToLength() {
    return fingerprints.checkedUpToLength();
  }

  /** Tries a short input for each production of the canonical grammars, the shortest first. */
  public Optional<TreeWitness> byCoverage(Budget budget) {
    PriorityQueue<Probe> probes = new PriorityQueue<>(Comparator.comparingInt(Probe::length));
    for (Side side : Side.values()) {
      Cfg cfg = inputsOnly(languages.get(side).canonical());
      cfg.productions()
          .forEach(
              production ->
                  probes.add(
                      new Probe(
                          cfg,
                          production,
                          cfg.contexts().cost(production.head())
                              + cfg.shortest().length(production.body()))));
    }
    Set<Ints> tried = new HashSet<>();
    while (!probes.isEmpty()) {
      Ints word = probes.remove().word();
      budget.spend(20L + 5L * word.size());
      Optional<TreeWitness> found =
          tried.add(word) ? confirm("coverage", word, budget) : Optional.empty();
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  /** Finds a shortest difference of at most so many tokens. */
  public Optional<TreeWitness> byFingerprint(int longest, Budget budget) {
    return fingerprints
        .search(longest, budget)
        .flatMap(word -> confirm("fingerprint", word, budget));
  }

  /** Tries random inputs of both parsers until the budget runs out. */
  public Optional<TreeWitness> bySampling(Budget budget) {
    Both<WordSource> sources =
        languages.map(
            language -> new VariedWords(inputsOnly(language.asWritten()), new Random(seed)));
    for (boolean more = true; more; ) {
      more = false;
      for (Side side : Side.values()) {
        Optional<Ints> word = sources.get(side).next(budget);
        Optional<TreeWitness> found = word.flatMap(input -> confirm("sampling", input, budget));
        if (found.isPresent()) {
          return found;
        }
        more |= word.isPresent();
      }
    }
    return Optional.empty();
  }

  public Optional<TreeWitness> confirm(String method, Ints word, Budget budget) {
    Both<PredictiveParser.Outcome> runs =
        Both.of(side -> parsers.get(side).parse(alphabet.read(side, word), budget));
    return runs.grammar().tree().equals(runs.reference().tree())
        ? Optional.empty()
        : Optional.of(new TreeWitness(method, word, runs));
  }

  private Cfg inputsOnly(Cfg trees) {
    // The numbers of the input letters are free: they are those of the first tree letters.
    Cfg.Builder inputs = trees.withoutProductions();
    for (Production production : trees.productions()) {
      int[] body =
          production.body().stream()
              .filter(symbol -> !trees.isTerminal(symbol) || letters.isToken(symbol))
              .map(symbol -> trees.isTerminal(symbol) ? letters.input(symbol) : symbol)
              .toArray();
      inputs.add(production.head(), Ints.of(body), Origin.NONE);
    }
    return inputs.build(trees.start()).trimmed();
  }

  private record Probe(Cfg cfg, Production production, int length) {
    Ints word() {
      return cfg.shortest().word(cfg.contexts().of(production.head()).around(production.body()));
    }
  }
}
