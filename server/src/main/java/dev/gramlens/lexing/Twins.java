package dev.gramlens.lexing;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import dev.gramlens.core.Budget;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Recognises a rule of one lexer in another: the same nodes, reading the same characters, with the
 * same rules called. A rule's cursors move without regard to any other rule, so after any text
 * twins stand in the same places.
 */
final class Twins {
  private final Network ours;
  private final Network theirs;
  private final IntIntHashMap partners = new IntIntHashMap();
  private final BitSet taken = new BitSet();
  private final IntArrayList todo = new IntArrayList();
  private final Map<Outcome, Set<Outcome>> outcomes = new LinkedHashMap<>();

  private Twins(Network ours, Network theirs) {
    this.ours = ours;
    this.theirs = theirs;
  }

  /** If the entries are twins, what theirs does where ours has each of its outcomes. */
  static Optional<Map<Outcome, Set<Outcome>>> of(
      Network ours, int entry, Network theirs, int otherEntry, Budget budget) {
    Twins twins = new Twins(ours, theirs);
    boolean alike = twins.pair(ours.starts().get(entry), theirs.starts().get(otherEntry));
    while (alike && !twins.todo.isEmpty()) {
      budget.poll();
      alike = twins.isLikeItsPartner(twins.todo.removeLast());
    }
    twins.outcomes.keySet().removeIf(outcome -> outcome.entry() != entry);
    return alike ? Optional.of(twins.outcomes) : Optional.empty();
  }

  private boolean isLikeItsPartner(int index) {
    Network.Node node = ours.nodes().get(index);
    Network.Node partner = theirs.nodes().get(partners.get(index));
    if (node instanceof Network.Read one && partner instanceof Network.Read other) {
      return ours.sets().get(one.set()).equals(theirs.sets().get(other.set()))
          && pair(one.next(), other.next());
    } else if (node instanceof Network.AtEnd one && partner instanceof Network.AtEnd other) {
      return pair(one.next(), other.next());
    } else if (node instanceof Network.Fork one && partner instanceof Network.Fork other) {
      return one.lazy() == other.lazy()
          && one.targets().size() == other.targets().size()
          && IntStream.range(0, one.targets().size())
              .allMatch(i -> pair(one.targets().get(i), other.targets().get(i)));
    } else if (node instanceof Network.Call one && partner instanceof Network.Call other) {
      return pair(ours.starts().get(one.entry()), theirs.starts().get(other.entry()))
          && pair(one.next(), other.next());
    } else if (node instanceof Network.Stop one && partner instanceof Network.Stop other) {
      outcomes.computeIfAbsent(one.outcome(), key -> new LinkedHashSet<>()).add(other.outcome());
      return true;
    }
    return false;
  }

  /** False if either node has another partner. */
  private boolean pair(int node, int partner) {
    if (partners.containsKey(node) || taken.get(partner)) {
      return partners.getOrDefault(node, -1) == partner;
    }
    partners.put(node, partner);
    taken.set(partner);
    todo.add(node);
    return true;
  }
}
