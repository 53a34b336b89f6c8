package dev.gramlens.comparison.rules;

import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Requirement;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.core.Budget;
import dev.gramlens.grammar.Cfg;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a core under which all pairs agree. It starts from a {@link Matching}, promotes
 * auxiliaries that cannot be eliminated, and demotes pairs at and around a disagreement. The start
 * symbols and the pairs of the user's {@link Mapping} stay.
 */
public final class CoreSearch {
  private static final int MOST_ROUNDS = 10;

  private final Both<Cfg> languages;
  private final List<Side> asked;
  private final Set<Both<Integer>> settled;
  private final boolean infers;
  private final Matching matching;
  private final Set<Set<Both<Integer>>> tried = new HashSet<>();
  private final Set<Both<Integer>> promoted = new HashSet<>();
  private @Nullable Conformance latest;

  /** Takes two grammars over the same letters. All outcomes are about their trimmed forms. */
  public CoreSearch(Both<Cfg> languages, Requirement requirement, Budget budget) {
    this(languages, requirement, Mapping.NONE, budget);
  }

  CoreSearch(Both<Cfg> languages, Requirement requirement, Mapping mapping, Budget budget) {
    asked = Stream.of(Side.values()).filter(requirement::forbidsExtraIn).toList();
    this.languages = languages.map(Cfg::trimmed);
    settled = mapping.pairs(this.languages);
    infers = mapping.inferred();
    matching = new Matching(this.languages, settled, infers, budget);
  }

  /**
   * The next outcome; nothing once all pairs have agreed or no core is left to try. The first is
   * quick, as it unfolds nothing. If the budget runs out, the call can be repeated.
   */
  public Optional<Conformance> next(Budget budget) {
    if (latest == null) {
      latest = Conformance.of(languages, matching.core(), asked, false, budget);
      return Optional.of(latest);
    }
    if (latest.allAgree() || tried.size() == MOST_ROUNDS) {
      return Optional.empty();
    }
    Conformance previous = latest;
    Optional<Core> core =
        revisions(previous).filter(revised -> !tried.contains(revised.pairs())).findFirst();
    if (core.isEmpty()) {
      return Optional.empty();
    }
    latest = Conformance.of(languages, core.get(), asked, true, budget);
    tried.add(core.get().pairs());
    core.get().pairs().stream()
        .filter(pair -> !previous.core().pairs().contains(pair))
        .forEach(promoted::add);
    return Optional.of(latest);
  }

  /** The cores to try after an outcome, the most promising first. */
  private Stream<Core> revisions(Conformance outcome) {
    Core core = outcome.core();
    List<Both<Integer>> failed = outcome.disagreements().stream().map(Obligation::pair).toList();
    Core plausible = demoting(core, failed.stream().filter(pair -> !matching.isPlausible(pair)));
    Core promoting = infers ? core.with(promotions(outcome)) : core;
    Core around =
        demoting(
            core,
            outcome.disagreements().stream()
                .flatMap(obligation -> mentioned(obligation, core))
                .filter(pair -> !failed.contains(pair)));
    Core without = demoting(core, failed.stream());
    // Under inclusion, partners need not look alike.
    return Stream.concat(
        Stream.of(promoting, asked.size() == 1 ? core : plausible)
            .filter(revised -> !revised.pairs().equals(core.pairs())),
        Stream.of(core, without, around));
  }

  private Core demoting(Core core, Stream<Both<Integer>> pairs) {

    return core.without(pairs.filter(pair -> !settled.contains(pair)).collect(Collectors.toSet()));
  }

  private List<Both<Integer>> promotions(Conformance outcome) {
    return Stream.of(Side.values())
        .flatMap(
            side ->
                outcome.uneliminated().get(side).stream()
                    .boxed()
                    .flatMap(
                        symbol ->
                            matching
                                .candidates(side, symbol)
                                .filter(pair -> !promoted.contains(pair))
                                .limit(1)))
        .toList();
  }

  /** The pairs that occur in the first form that each side has of its own. */
  private static Stream<Both<Integer>> mentioned(Obligation obligation, Core core) {
    return Stream.of(Side.values())
        .flatMap(
            side ->
                obligation.extraForms(side).stream()
                    .limit(1)
                    .flatMap(form -> form.stream().boxed())
                    .flatMap(
                        symbol ->
                            core.partners(side, symbol).stream()
                                .mapToObj(partner -> Core.pair(side, symbol, partner))));
  }
}
