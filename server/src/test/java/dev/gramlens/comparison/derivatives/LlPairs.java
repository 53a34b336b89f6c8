package dev.gramlens.comparison.derivatives;

import dev.gramlens.comparison.model.Both;
import dev.gramlens.core.Digraph;
import dev.gramlens.core.Ints;
import dev.gramlens.core.Numbering;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Origin;
import dev.gramlens.grammar.Production;
import dev.gramlens.testing.RandomGrammars;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Random LL(k) grammars, each with a second LL(k) grammar for the same language. The second comes
 * from rewriting steps that cut across the rules, so that few rules keep a counterpart.
 */
final class LlPairs {
  private static final int TERMINALS = 3;
  private static final int START = TERMINALS + 1;
  private static final int REWRITES = 12;
  private static final int LONGEST_BODY = 5;

  private final Random random;
  private final int lookahead;

  /** The bodies of the nonterminals, in the order of their symbols. */
  private List<List<Ints>> rules = new ArrayList<>();

  private LlPairs(Random random, int lookahead) {
    this.random = random;
    this.lookahead = lookahead;
  }

  /** The first grammar nests, and needs all of the lookahead. */
  static Both<Cfg> next(Random random, int lookahead) {
    Cfg first;
    do {
      first = RandomGrammars.cfg(random, TERMINALS, 2 + random.nextInt(3)).trimmed();
    } while (first.productions().size() < 4
        || !nests(first)
        || !isLl(first, lookahead)
        || (lookahead > 1 && isLl(first, lookahead - 1)));
    LlPairs pairs = new LlPairs(random, lookahead);
    return new Both<>(pairs.rewritten(first, REWRITES / 3), pairs.rewritten(first, REWRITES));
  }

  private Cfg rewritten(Cfg original, int times) {
    load(original);
    Cfg current = original;
    for (int done = 0, tries = 0; done < times && tries < 20 * times; tries++) {
      rewrite();
      Cfg next = build();
      if (next.productions().stream().allMatch(production -> production.size() <= LONGEST_BODY)
          && isLl(next, lookahead)) {
        current = next;
        done++;
      }
      load(current);
    }
    return current;
  }

  private void rewrite() {
    List<Ints> bodies = rules.get(random.nextInt(rules.size()));
    Ints body = bodies.get(random.nextInt(bodies.size()));
    if (body.isEmpty()) {
      return;
    }
    if (random.nextInt(4) == 0) {
      factor(bodies, body.slice(0, 1));
      return;
    }
    int at = random.nextInt(body.size());
    int symbol = body.get(at);
    int end = at + 1 + random.nextInt(body.size() - at);
    Ints following = body.slice(at + 1, end);
    List<Ints> unfolded =
        symbol < START
            ? List.of(body.slice(at, end))
            : rules.get(symbol - START).stream().map(inner -> inner.concat(following)).toList();
    bodies.remove(body);
    if (random.nextInt(4) == 0) {
      unfolded.forEach(inner -> bodies.add(body.slice(0, at).concat(inner).concat(body.from(end))));
      return;
    }
    // A new rule stands for the stretch, also where it comes up again in the rule's own bodies.
    Ints stretch = body.slice(at, end);
    int fresh = START + rules.size();
    bodies.add(body.slice(0, at).append(fresh).concat(body.from(end)));
    rules.add(
        new ArrayList<>(unfolded.stream().map(inner -> folded(inner, stretch, fresh)).toList()));
  }

  private void factor(List<Ints> bodies, Ints prefix) {
    List<Ints> alike =
        bodies.stream().filter(body -> !body.isEmpty() && body.get(0) == prefix.get(0)).toList();
    bodies.removeAll(alike);
    bodies.add(prefix.append(START + rules.size()));
    rules.add(new ArrayList<>(alike.stream().map(body -> body.from(1)).toList()));
  }

  /** Folds only behind a token, where it cannot make a rule stand for itself. */
  private static Ints folded(Ints body, Ints stretch, int fresh) {
    for (int at = 1; at + stretch.size() <= body.size() && body.get(0) < START; at++) {
      if (body.slice(at, at + stretch.size()).equals(stretch)) {
        return body.slice(0, at).append(fresh).concat(body.from(at + stretch.size()));
      }
    }
    return body;
  }

  private void load(Cfg cfg) {
    rules = new ArrayList<>();
    cfg.nonterminals()
        .forEach(
            symbol ->
                rules.add(
                    new ArrayList<>(
                        cfg.productionsOf(symbol).stream().map(Production::body).toList())));
  }

  private Cfg build() {
    Cfg.Builder builder = RandomGrammars.builder(TERMINALS, rules.size());
    for (int index = 0; index < rules.size(); index++) {
      for (Ints body : rules.get(index)) {
        builder.add(START + index, body, Origin.NONE);
      }
    }
    return builder.build(START).trimmed();
  }

  private static boolean nests(Cfg cfg) {
    Digraph uses = new Digraph(cfg.symbolCount());
    cfg.productions()
        .forEach(
            production ->
                production.body().stream().forEach(symbol -> uses.add(production.head(), symbol)));
    return cfg.productions().stream()
        .anyMatch(
            production ->
                production.body().stream()
                    .limit(Math.max(0, production.size() - 1))
                    .anyMatch(symbol -> uses.reachableFrom(symbol).get(production.head())));
  }

  /** By the definition: in no context do two alternatives share their first k tokens. */
  private static boolean isLl(Cfg cfg, int k) {
    List<Set<Ints>> first = new ArrayList<>();
    IntStream.range(0, cfg.symbolCount())
        .forEach(
            symbol ->
                first.add(
                    new HashSet<>(cfg.isTerminal(symbol) ? Set.of(Ints.of(symbol)) : Set.of())));
    for (boolean changed = true; changed; ) {
      changed = false;
      for (Production production : cfg.productions()) {
        changed |=
            first
                .get(production.head())
                .addAll(beginnings(production.body(), Set.of(Ints.EMPTY), first, k));
      }
    }
    record Context(int symbol, Set<Ints> follow) {}
    Numbering<Context> contexts = new Numbering<>();
    contexts.of(new Context(cfg.start(), Set.of(Ints.EMPTY)));
    for (int index = 0; index < contexts.size(); index++) {
      Context context = contexts.get(index);
      Set<Ints> taken = new HashSet<>();
      for (Production production : cfg.productionsOf(context.symbol())) {
        if (!beginnings(production.body(), context.follow(), first, k).stream()
            .allMatch(taken::add)) {
          return false;
        }
        for (int at = 0; at < production.size(); at++) {
          contexts.of(
              new Context(
                  production.symbol(at),
                  beginnings(production.body().from(at + 1), context.follow(), first, k)));
        }
      }
    }
    return true;
  }

  private static Set<Ints> beginnings(Ints form, Set<Ints> follow, List<Set<Ints>> first, int k) {
    Set<Ints> words = follow;
    for (int at = form.size() - 1; at >= 0; at--) {
      Set<Ints> longer = new HashSet<>();
      for (Ints front : first.get(form.get(at))) {
        words.forEach(
            back ->
                longer.add(front.concat(back).slice(0, Math.min(k, front.size() + back.size()))));
      }
      words = longer;
    }
    return words;
  }
}
