package dev.gramlens.ambiguity.noncanonical;

import com.carrotsearch.hppc.IntArrayList;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.core.Numbering;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Origin;
import dev.gramlens.grammar.Production;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Cuts a grammar at its brackets: pairs of terminals that nest properly within every production.
 * The noncanonical test cannot count brackets, but all trees of a sentence match them alike.
 *
 * <p>So each bracketed part becomes an entry of its own, and where it stood only its first two
 * tokens remain. Two trees of a sentence differ outside its outermost brackets, or else inside one
 * part that both read by the same symbols. Either way they give two trees here. So if this grammar
 * is unambiguous, so is the given one.
 */
public final class Brackets {
  private final Cfg source;
  private final Map<Integer, Integer> closers;
  private final Cfg.Builder result;
  private final Numbering<Ints> parts = new Numbering<>();
  private final Map<BitSet, Integer> tokenSets = new HashMap<>();

  private Brackets(Cfg source, Map<Integer, Integer> closers) {
    this.source = source;
    this.closers = closers;
    result = source.withoutProductions();
  }

  /** The grammar cut at its brackets; nothing if it has none. */
  public static Optional<Cfg> cut(Cfg cfg, Budget budget) {
    Map<Integer, Integer> closers = find(cfg, budget);
    return closers.isEmpty()
        ? Optional.empty()
        : Optional.of(new Brackets(cfg, closers).build(budget));
  }

  /** The closing terminal for each opening one. Partners occur in the same productions. */
  private static Map<Integer, Integer> find(Cfg cfg, Budget budget) {
    Map<Integer, Integer> closers = new HashMap<>();
    Map<List<Production>, Integer> unpaired = new HashMap<>();
    for (int token = 0; token < cfg.terminalCount(); token++) {
      List<Cfg.Use> uses = cfg.usesOf(token);
      List<Production> users = uses.stream().map(Cfg.Use::production).toList();
      Integer partner = unpaired.remove(users);
      if (partner == null || users.isEmpty()) {
        unpaired.put(users, token);
        continue;
      }
      int opener = uses.get(0).index() < cfg.usesOf(partner).get(0).index() ? token : partner;
      closers.put(opener, opener == token ? partner : token);
      if (!users.stream().allMatch(production -> nests(production.body(), closers, budget))) {
        closers.remove(opener);
        unpaired.put(users, token);
      }
    }
    return closers;
  }

  private static boolean nests(Ints body, Map<Integer, Integer> closers, Budget budget) {
    budget.spend((long) body.size() * closers.size());
    Deque<Integer> awaited = new ArrayDeque<>();
    for (int symbol : body.array()) {
      if (closers.containsKey(symbol)) {
        awaited.push(closers.get(symbol));
      } else if (closers.containsValue(symbol) && !Objects.equals(awaited.poll(), symbol)) {
        return false;
      }
    }
    return awaited.isEmpty();
  }

  private Cfg build(Budget budget) {
    source
        .productions()
        .forEach(
            production ->
                result.add(
                    production.head(), outline(production.body(), budget), production.origin()));
    IntArrayList entries = IntArrayList.from(source.entries().array());
    for (int done = 0; done < parts.size(); done++) {
      int entry = result.nonterminal("", Origin.NONE);
      result.add(entry, outline(parts.get(done), budget), Origin.NONE);
      entries.add(entry);
    }
    return result.build(entries.toArray()).trimmed();
  }

  private Ints outline(Ints form, Budget budget) {
    budget.spend(5L * form.size());
    IntArrayList outline = new IntArrayList();
    int index = 0;
    while (index < form.size()) {
      outline.add(form.get(index));
      int end = endOfPart(form, index);
      if (end > index) {
        parts.of(form.slice(index + 1, end));
        outline.add(oneOf(source.firstFollow().first(form.slice(index + 1, end + 1))));
      }
      index = end + 1;
    }
    return Ints.of(outline);
  }

  /** The index of the bracket that closes the one at {@code start}, or that if it opens none. */
  private int endOfPart(Ints form, int start) {
    Integer closer = closers.get(form.get(start));
    int end = start;
    int depth = closer == null ? 0 : 1;
    while (depth > 0) {
      int symbol = form.get(++end);
      depth += symbol == form.get(start) ? 1 : Objects.equals(closer, symbol) ? -1 : 0;
    }
    return end;
  }

  private int oneOf(BitSet tokens) {
    return tokenSets.computeIfAbsent(
        tokens,
        key -> {
          int set = result.nonterminal("", Origin.NONE);
          tokens.stream().forEach(token -> result.add(set, Ints.of(token), Origin.NONE));
          return set;
        });
  }
}
