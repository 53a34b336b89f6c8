package dev.gramlens.workspace;

import dev.gramlens.core.Finding;
import dev.gramlens.core.Lazy;
import dev.gramlens.core.Location;
import dev.gramlens.core.Span;
import dev.gramlens.grammar.Rule;
import dev.gramlens.notation.GrammarFile;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * Moves findings from one version of a grammar's files to another. A place in a rule moves with
 * that rule, if its text is unchanged. Any other place moves if it is before or after all changes.
 */
final class Relocation {
  private final Map<String, Function<Span, Optional<Location>>> moves = new HashMap<>();

  Relocation(List<GrammarFile> before, List<GrammarFile> after) {
    for (GrammarFile old : before) {
      String uri = old.source().uri();
      after.stream()
          .filter(file -> file.source().uri().equals(uri))
          .findFirst()
          .ifPresent(
              file -> {
                Lazy<FileMove> move = new Lazy<>(() -> new FileMove(old, file));
                boolean same = old.source().text().equals(file.source().text());
                moves.put(
                    uri,
                    span ->
                        (same ? Optional.of(span) : move.get().apply(span)).map(file.source()::at));
              });
    }
  }

  /** The finding in the new version; nothing if an edit has touched one of its places. */
  Optional<Finding> move(Finding finding) {
    return finding.places().allMatch(place -> move(place).isPresent())
        ? Optional.of(finding.moved(place -> move(place).orElseThrow()))
        : Optional.empty();
  }

  private Optional<Location> move(Location place) {
    if (place.equals(Location.NOWHERE)) {
      return Optional.of(place);
    }
    return Optional.ofNullable(moves.get(place.source().uri()))
        .flatMap(move -> move.apply(place.span()));
  }

  private static final class FileMove {
    /** An old rule, and how far it has moved if it is still there. */
    private record RuleMove(Span span, Optional<Integer> distance) {}

    private final NavigableMap<Integer, RuleMove> rules = new TreeMap<>();
    private final int growth;
    private final Span changed;

    FileMove(GrammarFile before, GrammarFile after) {
      Map<String, Deque<Span>> byText = new HashMap<>();
      after
          .rules()
          .forEach(
              rule ->
                  byText
                      .computeIfAbsent(after.source().text(rule.span()), text -> new ArrayDeque<>())
                      .add(rule.span()));
      for (Rule rule : before.rules()) {
        Span old = rule.span();
        Optional<Span> now =
            Optional.ofNullable(byText.get(before.source().text(old))).map(Deque::poll);
        rules.put(old.start(), new RuleMove(old, now.map(span -> span.start() - old.start())));
      }
      growth = after.source().text().length() - before.source().text().length();
      changed = changed(before.source().text(), after.source().text());
    }

    Optional<Span> apply(Span span) {
      Map.Entry<Integer, RuleMove> rule = rules.floorEntry(span.start());
      if (rule != null && rule.getValue().span().contains(span)) {
        return rule.getValue().distance().map(span::moved);
      }
      if (span.end() < changed.start()) {
        return Optional.of(span);
      }
      return span.start() > changed.end() ? Optional.of(span.moved(growth)) : Optional.empty();
    }

    /** What is left of the old text without the start and the end that it shares with the new. */
    private static Span changed(String before, String after) {
      int shorter = Math.min(before.length(), after.length());
      int head = 0;
      while (head < shorter && before.charAt(head) == after.charAt(head)) {
        head++;
      }
      int tail = 0;
      while (head + tail < shorter
          && before.charAt(before.length() - 1 - tail) == after.charAt(after.length() - 1 - tail)) {
        tail++;
      }
      return new Span(head, before.length() - tail);
    }
  }
}
