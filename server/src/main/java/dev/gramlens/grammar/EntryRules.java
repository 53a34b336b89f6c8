package dev.gramlens.grammar;

import dev.gramlens.core.Digraph;
import dev.gramlens.core.Numbering;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The rules that parsing starts from: the declared ones, and those that no other rule uses and that
 * lead to EOF. Failing both, the first rule. Of several that lead to EOF, the first that reaches
 * nearly as many rules as any comes first, and so becomes the start rule.
 */
final class EntryRules {
  /** Past this many candidates, measuring what each reaches is not worth the time. */
  private static final int MOST_RANKED = 50;

  private EntryRules() {}

  static List<String> of(Grammar grammar) {
    Set<String> entries = new LinkedHashSet<>(grammar.declaredEntries());
    if (grammar.tool().isTopDown()) {
      entries.addAll(unusedWithEnd(grammar));
    }
    return entries.isEmpty()
        ? grammar.ruleNames().stream().limit(1).toList()
        : List.copyOf(entries);
  }

  private static List<String> unusedWithEnd(Grammar grammar) {
    Numbering<String> rules = new Numbering<>();
    grammar.ruleNames().forEach(rules::of);
    int end = rules.size();
    Digraph uses = new Digraph(end + 1);
    Digraph usedBy = new Digraph(end + 1);
    BitSet used = new BitSet();
    String endName = grammar.vocabulary().get(Terminal.END).name();
    for (Rule rule : grammar.rules()) {
      int user = rules.of(rule.name());
      for (Expr.Name name : rule.body().all(Expr.Name.class)) {
        int target =
            rules.contains(name.name())
                ? rules.of(name.name())
                : name.name().equals(endName) ? end : user;
        if (target != user) {
          uses.add(user, target);
          usedBy.add(target, user);
          used.set(target);
        }
      }
    }
    List<Integer> found =
        new ArrayList<>(
            usedBy.reachableFrom(end).stream()
                .filter(rule -> rule != end && !used.get(rule))
                .boxed()
                .toList());
    if (found.size() > 1 && found.size() <= MOST_RANKED) {
      int[] reach =
          found.stream().mapToInt(rule -> uses.reachableFrom(rule).cardinality()).toArray();
      int widest = Arrays.stream(reach).max().orElseThrow();
      int main =
          IntStream.range(0, reach.length)
              .filter(i -> 2 * reach[i] >= widest)
              .findFirst()
              .orElseThrow();
      found.add(0, found.remove(main));
    }
    return found.stream().map(rules::get).toList();
  }
}
