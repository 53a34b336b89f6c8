package dev.gramlens.ambiguity;

import dev.gramlens.ambiguity.noncanonical.Parting;
import dev.gramlens.grammar.Production;
import java.util.ArrayList;
import java.util.List;

/** Groups the partings whose branches meet, so that one fault of a grammar is told once. */
final class Causes {
  private final List<List<Rejoining.Result>> groups = new ArrayList<>();

  void add(Rejoining.Result meeting) {
    for (List<Rejoining.Result> group : groups) {
      if (group.stream()
          .anyMatch(
              member ->
                  isRepeat(member.parting(), meeting.parting()) || shareOpenEnd(member, meeting))) {
        group.add(meeting);
        return;
      }
    }
    groups.add(new ArrayList<>(List.of(meeting)));
  }

  int count() {
    return groups.size();
  }

  /** The partings of each cause, in the order in which they were added. */
  List<List<Parting>> partings() {
    return groups.stream()
        .map(group -> group.stream().map(Rejoining.Result::parting).toList())
        .toList();
  }

  /** Whether one rule has the same choice, written the same way, twice. */
  private static boolean isRepeat(Parting one, Parting other) {
    return one.kind() == other.kind()
        && rule(one).equals(rule(other))
        && text(one.production()).equals(text(other.production()));
  }

  /**
   * Whether each one's branches meet by moving out through the other's rule. That is so for all
   * levels of operators when one operand, such as a lambda, ends in a whole expression.
   */
  private static boolean shareOpenEnd(Rejoining.Result one, Rejoining.Result other) {
    return !rule(one.parting()).equals(rule(other.parting()))
        && one.rulesAround().contains(rule(other.parting()))
        && other.rulesAround().contains(rule(one.parting()));
  }

  private static String rule(Parting parting) {
    return parting.production().origin().rule();
  }

  private static String text(Production production) {
    return production.origin().source().text(production.origin().expr().span());
  }
}
