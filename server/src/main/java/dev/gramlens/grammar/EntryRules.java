package dev.gramlens.grammar;

import com.carrotsearch.hppc.IntArrayList;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Digraph;
import dev.gramlens.core.Numbering;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The rules that parsing starts from: the declared ones, and those that no other rule uses and that
 * end in EOF. Failing both, the first rule.
 *
 * <p>Top-down tools can start from any rule, so for them this is a guess, and a wrong one makes
 * most of a grammar look unreachable. How many rules each candidate reaches decides the doubtful
 * cases, and which entry comes first and so becomes the start rule.
 */
final class EntryRules {
  /** Past this many candidates, measuring what each reaches is not worth the time. */
  private static final int MOST_RANKED = 50;

  /** A rule without EOF overrules the conventions only if it leads to at least this many more. */
  private static final int LEAST_GAIN = 20;

  private static final int FIRST_RULE = 0;

  private final List<Rule> rules;
  private final Numbering<String> names = new Numbering<>();

  /** The number that stands for EOF, after those of the rules. */
  private final int end;

  private final Digraph uses;
  private final Digraph usedBy;
  private final BitSet used = new BitSet();

  private EntryRules(Grammar grammar) {
    rules = List.copyOf(grammar.rules());
    rules.forEach(rule -> names.of(rule.name()));
    end = names.of(grammar.vocabulary().get(Terminal.END).name());
    uses = new Digraph(names.size());
    usedBy = new Digraph(names.size());
    for (Rule rule : rules) {
      Budget.checkpoint();
      int user = names.of(rule.name());
      rule.body()
          .walk(
              item -> {
                int target = numberOf(item);
                if (target >= 0 && target != user) {
                  uses.add(user, target);
                  usedBy.add(target, user);
                  used.set(target);
                }
              });
    }
  }

  static List<String> of(Grammar grammar) {
    Set<String> entries = new LinkedHashSet<>(grammar.declaredEntries());
    if (grammar.tool().isTopDown() && !grammar.rules().isEmpty()) {
      EntryRules search = new EntryRules(grammar);
      List<Integer> found = search.unusedWithEnd();
      if (entries.isEmpty() && grammar.tool() == Tool.ANTLR) {
        found = search.withMainRule(found);
      }
      found.forEach(rule -> entries.add(search.names.get(rule)));
    }
    return entries.isEmpty()
        ? grammar.ruleNames().stream().limit(1).toList()
        : List.copyOf(entries);
  }

  /**
   * A rule that only may meet EOF further down, as in {@code (';' | EOF)}, is as likely a leftover
   * as an entry. It counts only if no surer one reaches nearly as many rules.
   */
  private List<Integer> unusedWithEnd() {
    List<Integer> candidates =
        usedBy.reachableFrom(end).stream()
            .filter(rule -> rule != end && !used.get(rule) && !alwaysEndsInToken(rules.get(rule)))
            .boxed()
            .toList();
    if (candidates.size() <= 1 || candidates.size() > MOST_RANKED) {
      return candidates;
    }
    BitSet sure = alwaysMatchingEnd();
    usedBy.forEachSuccessor(end, sure::set);
    int widest = candidates.stream().mapToInt(this::reach).max().orElseThrow();
    int main =
        candidates.stream()
            .sorted(Comparator.comparing(rule -> !sure.get(rule)))
            .filter(rule -> 2 * reach(rule) >= widest)
            .findFirst()
            .orElseThrow();
    return inFront(main, candidates.stream().filter(sure::get).toList());
  }

  /** Such a rule cannot end in EOF, whatever it uses on the way. */
  private boolean alwaysEndsInToken(Rule rule) {
    return rule.alternatives().stream()
        .map(Expr.Sequence::matchingItems)
        .map(items -> items.isEmpty() ? rule.body() : items.get(items.size() - 1))
        .allMatch(
            last ->
                (last instanceof Expr.Literal || last instanceof Expr.Name) && numberOf(last) < 0);
  }

  /** Adds an unused rule without EOF that most of the grammar hangs from. */
  private List<Integer> withMainRule(List<Integer> found) {
    List<Integer> entries = found.isEmpty() ? List.of(FIRST_RULE) : found;
    int reached = reach(entries.stream().mapToInt(rule -> rule).toArray());
    // Beside a proper entry, any but the first rule has more likely just lost its last use.
    return IntStream.range(0, found.isEmpty() ? rules.size() : 1)
        .filter(rule -> !used.get(rule))
        .limit(MOST_RANKED)
        .boxed()
        .max(Comparator.comparingInt(this::reach))
        .filter(rule -> reach(rule) >= reached + Math.max(reached, LEAST_GAIN))
        .map(main -> inFront(main, found))
        .orElse(entries);
  }

  private BitSet alwaysMatchingEnd() {
    BitSet known = new BitSet();
    known.set(end);
    IntArrayList todo = IntArrayList.from(end);
    while (!todo.isEmpty()) {
      usedBy.forEachSuccessor(
          todo.removeLast(),
          rule -> {
            if (!known.get(rule)
                && rules
                    .get(rule)
                    .body()
                    .needs(name -> numberOf(name) >= 0 && known.get(numberOf(name)))) {
              known.set(rule);
              todo.add(rule);
            }
          });
    }
    return known;
  }

  private int reach(int... roots) {
    return uses.reachableFrom(roots).cardinality();
  }

  /** The rule that an item names, {@link #end}, or else -1. */
  private int numberOf(Expr item) {
    return item instanceof Expr.Name name && names.contains(name.name())
        ? names.of(name.name())
        : -1;
  }

  private static List<Integer> inFront(int main, List<Integer> others) {
    return Stream.concat(Stream.of(main), others.stream()).distinct().toList();
  }
}
