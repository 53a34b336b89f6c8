package dev.gramlens.synthesis;

import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.Origin;
import dev.gramlens.grammar.Production;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A synthesized grammar in words: its whole text, and what was added to the sketch. */
public record Solution(String text, List<Addition> additions) {
  /** A new alternative of a rule, or of the {@code group} in that rule. */
  public record Addition(String rule, @Nullable String group, String alternative) {}

  /**
   * Names the new rules and writes the grammar; {@code sketch} is what the problem's was lowered
   * from.
   */
  public static Solution of(Problem problem, Cfg solved, Optional<Grammar> sketch) {
    List<String> names = names(solved);
    Set<String> rules = Set.copyOf(names.subList(solved.terminalCount(), names.size()));
    Optional<GramText> kept = sketch.map(GramText::new);
    Map<String, List<String>> newRules = new LinkedHashMap<>();
    List<Addition> additions = new ArrayList<>();
    for (Production added : problem.additions(solved)) {
      String rule = names.get(added.head());
      String body =
          GramText.sequence(
              added.body().stream()
                  .mapToObj(
                      symbol ->
                          solved.isTerminal(symbol)
                              ? GramText.token(names.get(symbol), rules)
                              : names.get(symbol)));
      Origin head = solved.origin(added.head());
      if (head.role() == Origin.Role.GLUE) {
        newRules.computeIfAbsent(rule, name -> new ArrayList<>()).add(body);
      } else {
        kept.orElseThrow().add(head.expr(), body);
      }
      additions.add(
          new Addition(
              rule,
              head.role() == Origin.Role.GROUP
                  ? new GramText(sketch.orElseThrow()).item(head.expr())
                  : null,
              body));
    }
    StringBuilder text =
        new StringBuilder(kept.map(old -> old.rules(names.get(solved.start()))).orElse(""));
    newRules.forEach((name, bodies) -> text.append(GramText.rule(name, bodies)));
    return new Solution(text.toString(), additions);
  }

  /** A name for each symbol. New rules are S, A, B and so on, as far as those are free. */
  private static List<String> names(Cfg solved) {
    List<String> names =
        new ArrayList<>(IntStream.range(0, solved.symbolCount()).mapToObj(solved::name).toList());
    Iterator<String> fresh =
        Stream.concat(
                Stream.of("SABCDEFGH".split("")),
                Stream.iterate(1, number -> number + 1).map(number -> "R" + number))
            .filter(name -> !names.contains(name))
            .iterator();
    for (int symbol = solved.terminalCount(); symbol < names.size(); symbol++) {
      if (names.get(symbol).isEmpty()) {
        names.set(symbol, fresh.next());
      }
    }
    return names;
  }
}
