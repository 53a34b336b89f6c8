package dev.gramlens.ambiguity.search;

import dev.gramlens.ambiguity.noncanonical.Parting;
import dev.gramlens.core.Location;
import dev.gramlens.grammar.Origin;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The witnesses found so far, one for each cause. A cause is new if it blames a piece of the
 * grammar's text that no earlier one does: five operators without precedence are five causes and
 * not fifteen, and all the ways to go on with one loop are one.
 */
final class Witnesses {
  private record Place(Location location, Origin.Role role) {}

  private final List<Witness> certain = new ArrayList<>();
  private final List<Witness> potential = new ArrayList<>();
  private final Set<Place> blamed = new HashSet<>();
  private final Set<Place> suspected = new HashSet<>();
  private String method = "";

  /** Whether a witness without predicates has this cause. */
  boolean explain(Parting parting) {
    return blamed.containsAll(places(parting));
  }

  /** Whether a witness through a predicate has this cause. */
  boolean suspect(Parting parting) {
    return suspected.containsAll(places(parting));
  }

  void add(Witness witness, String foundBy) {
    if (witness.throughPredicate()) {
      if (suspected.addAll(places(witness.parting()))) {
        potential.add(witness);
      }
    } else if (blamed.addAll(places(witness.parting()))) {
      method = certain.isEmpty() ? foundBy : method;
      certain.add(witness);
    }
  }

  int certainCount() {
    return certain.size();
  }

  int count() {
    return certain.size() + potential.size();
  }

  /** The search that found the first witness without predicates. */
  String method() {
    return method;
  }

  /** Those without predicates first, and among each kind the shorter ones. */
  List<Witness> all() {
    return Stream.concat(
            certain.stream(), potential.stream().filter(witness -> !explain(witness.parting())))
        .sorted(
            Comparator.comparing(Witness::throughPredicate)
                .thenComparingInt(witness -> witness.sentence().size()))
        .toList();
  }

  private static List<Place> places(Parting parting) {
    List<Origin> origins = List.of(parting.production().origin(), parting.rival().origin());
    List<Origin> skips =
        origins.stream().filter(origin -> origin.role() == Origin.Role.SKIP).toList();
    return (skips.isEmpty() ? origins : skips)
        .stream().map(origin -> new Place(origin.location(), origin.role())).toList();
  }
}
