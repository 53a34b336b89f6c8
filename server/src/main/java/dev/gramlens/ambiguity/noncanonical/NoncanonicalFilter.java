package dev.gramlens.ambiguity.noncanonical;

import dev.gramlens.core.Budget;
import dev.gramlens.grammar.Cfg;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * Repeats the noncanonical test until it finds no more harmless productions, after Basten,
 * "Tracking Down the Origins of Ambiguity in Context-Free Grammars". Without the harmless
 * productions there are fewer paths that are no parse tree, so another round can find more.
 *
 * <p>Rounds run at {@link Precision#ITEM0}, which is the cheapest. When that stalls, the finer
 * precisions are tried in turn. {@link Terminal#END} counts as an ordinary terminal.
 */
public final class NoncanonicalFilter {
  /** A finer automaton can be far larger, so each try at one gets only this many steps. */
  private static final long STEPS_FOR_FINER_ROUND = 10_000_000;

  private final Cfg cfg;
  private final Budget budget;
  private final BitSet suspects = new BitSet();
  private Reconstruction remainder;
  private int rounds;

  private NoncanonicalFilter(Cfg cfg, Budget budget) {
    this.cfg = cfg;
    this.budget = budget;
    cfg.productions().stream()
        .filter(
            production ->
                cfg.contexts().isUseful(production.head())
                    && cfg.shortest().isProductive(production))
        .forEach(production -> suspects.set(production.id()));
    remainder = new Reconstruction(cfg, suspects);
  }

  /** Filters at item0 and then with lookahead. */
  public static Suspects run(Cfg cfg, Budget budget) {
    return run(cfg, List.of(Precision.LOOKAHEAD), budget);
  }

  /**
   * Filters at item0 and then at each finer precision.
   *
   * @param finer the precisions to try after item0; one that proves too costly is passed over
   * @throws Budget.Exhausted if the budget runs out, or the grammar is too large even for item0
   */
  public static Suspects run(Cfg cfg, List<Precision> finer, Budget budget) {
    return new NoncanonicalFilter(cfg, budget).toFixpoint(finer);
  }

  private Suspects toFixpoint(List<Precision> finer) {
    while (!suspects.isEmpty()) {
      Round coarse = new Round(remainder.cfg(), Precision.ITEM0, budget);
      if (!narrowTo(coarse.suspects()) && finer.stream().noneMatch(this::finerRound)) {
        return result(partings(coarse), harmlessPatterns(coarse));
      }
    }
    return result(List.of(), List.of());
  }

  private List<Parting> partings(Round round) {
    return round.partings().stream()
        .map(
            parting ->
                new Parting(
                    parting.kind(),
                    remainder.inSource(parting.production()),
                    remainder.inSource(parting.rival())))
        .distinct()
        .toList();
  }

  /**
   * Those made of suspects. The stand-ins are numbered past them, and have no nonterminal below.
   */
  private List<TreePattern> harmlessPatterns(Round round) {
    int suspectCount = suspects.cardinality();
    return round.harmlessPatterns().stream()
        .filter(pattern -> pattern.child().id() < suspectCount)
        .map(
            pattern ->
                new TreePattern(
                    new Cfg.Use(
                        remainder.inSource(pattern.parent().production()),
                        pattern.parent().index()),
                    remainder.inSource(pattern.child())))
        .toList();
  }

  private boolean finerRound(Precision precision) {
    return budget
        .attempt(
            STEPS_FOR_FINER_ROUND,
            part -> Optional.of(new Round(remainder.cfg(), precision, part).suspects()))
        .map(this::narrowTo)
        .orElse(false);
  }

  /**
   * Keeps the suspects that a round left, by their ids in the remainder; tells whether any went.
   */
  private boolean narrowTo(BitSet left) {
    rounds++;
    int[] before = suspects.stream().toArray();
    for (int id = left.nextClearBit(0); id < before.length; id = left.nextClearBit(id + 1)) {
      suspects.clear(before[id]);
    }
    if (suspects.cardinality() == before.length) {
      return false;
    }
    remainder = new Reconstruction(cfg, suspects);
    return true;
  }

  private Suspects result(List<Parting> partings, List<TreePattern> harmlessPatterns) {
    return new Suspects(
        suspects.stream().mapToObj(cfg.productions()::get).toList(),
        cfg.productions().stream().filter(production -> !suspects.get(production.id())).toList(),
        harmlessPatterns,
        partings,
        remainder,
        rounds);
  }
}
