package dev.gramlens.service;

import static java.util.Objects.requireNonNull;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.core.Limits;
import dev.gramlens.core.Numbering;
import dev.gramlens.core.Words;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.Origin;
import dev.gramlens.grammar.Production;
import dev.gramlens.grammar.Terminal;
import dev.gramlens.lookahead.Chains;
import dev.gramlens.lookahead.Clash;
import dev.gramlens.lookahead.Explanation;
import dev.gramlens.lookahead.LlTable;
import dev.gramlens.lookahead.Resolution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes a {@link TableJson}: the conflicts first, since the verdict rests on them, then the sets
 * and the rows.
 */
final class Tabulation {
  private static final int MOST_CELLS = 50_000;
  private static final int MOST_CHAINS = 5_000;
  private static final int MOST_WORDS_IN_A_SET = 200;
  private static final long STEPS_FOR_A_SET = 50_000;
  private final Cfg cfg;
  private final int k;
  private final LlTable table;
  private final TableNames names;
  private final Predicate<String> isWanted;
  private final List<String> assumptions;
  private final int[] shown;
  private final Map<Integer, TableJson.Choice> choices = new HashMap<>();
  private int chainsLeft = MOST_CHAINS;
  private int cellsLeft = MOST_CELLS;

  Tabulation(Grammar grammar, int k, Predicate<String> isWanted, List<String> assumptions) {
    this.assumptions = assumptions;
    cfg = grammar.cfg();
    this.k = k;
    this.isWanted = isWanted;
    table = new LlTable(cfg, k);
    names = new TableNames(grammar);
    shown =
        IntStream.concat(cfg.nonterminals().filter(this::isPlainRule), table.decisions())
            .distinct()
            .boxed()
            .sorted(inTextOrder(grammar))
            .mapToInt(symbol -> symbol)
            .toArray();
    for (int symbol : shown) {
      for (Production production : table.cfg().productionsOf(symbol)) {
        Budget.checkpoint();
        choices.put(
            production.id(),
            new TableJson.Choice(
                choices.size() + 1,
                names.choice(production),
                LocationJson.of(production.origin().location())));
      }
    }
  }

  TableJson result(Budget budget) {
    List<Clash> clashes = new ArrayList<>();
    boolean decided =
        each(
            table.decisions(),
            budget.withShareOfTime(0.6),
            (decision, part) -> table.clash(decision, part).ifPresent(clashes::add));
    List<Explanation> explanations =
        table.explain(
            clashes.stream().filter(clash -> isWanted(clash.later().head())).toList(),
            budget.withShareOfTime(0.5));
    List<TableJson.ConflictJson> conflicts = new ArrayList<>();
    boolean hasConflicts =
        each(
            IntStream.range(0, explanations.size()),
            budget.withShareOfTime(0.5),
            (index, part) -> conflicts.add(conflict(explanations.get(index), part)));
    conflicts.sort(Comparator.comparingInt(conflict -> conflict.choices().get(0).number()));
    List<TableJson.RuleSets> rules = new ArrayList<>();
    boolean hasSets =
        each(
            cfg.nonterminals().filter(cfg::isRule).filter(this::isWanted),
            budget.withShareOfTime(0.5),
            (rule, part) -> rules.add(sets(rule, part)));
    List<TableJson.Row> rows = new ArrayList<>();
    boolean hasRows =
        each(
            Arrays.stream(shown).filter(this::isWanted),
            budget,
            (symbol, part) -> rows.add(row(symbol, part)));
    List<String> notes = new ArrayList<>(assumptions);
    if (!decided) {
      notes.add("Time ran out before every decision was tested.");
    }
    if (!hasConflicts) {
      notes.add("Time ran out before every conflict was listed.");
    }
    if (!hasSets || !hasRows) {
      notes.add(
          "Not all sets and rows are listed, for lack of time or space; ask for one rule at a"
              + " time.");
    }
    List<String> useless =
        cfg.nonterminals()
            .filter(symbol -> cfg.isRule(symbol) && !cfg.contexts().isUseful(symbol))
            .mapToObj(cfg::name)
            .map(Words::quoted)
            .toList();
    if (!useless.isEmpty()) {
      notes.add(
          "The table leaves out what no sentence uses: " + Words.list(useless, 5, "and") + ".");
    }
    return new TableJson(
        !clashes.isEmpty() ? "conflicts" : decided ? "ll" : "unknown",
        k,
        names.token(Terminal.END),
        rules,
        rows,
        conflicts,
        !(decided && hasConflicts && hasSets && hasRows),
        notes);
  }

  /** Whether the budget lasted for all of the symbols. */
  private static boolean each(
      IntStream symbols, Budget budget, BiConsumer<Integer, Budget> action) {
    return budget
        .run(
            part -> {
              symbols.forEach(
                  symbol -> {
                    part.poll();
                    action.accept(symbol, part);
                  });
              return Optional.of(true);
            })
        .isPresent();
  }

  private boolean isWanted(int symbol) {
    return isWanted.test(cfg.name(symbol));
  }

  /** An operator rule is shown as its two decisions instead. */
  private boolean isPlainRule(int symbol) {
    return cfg.isRule(symbol)
        && table.cfg().productionsOf(symbol).stream()
            .anyMatch(production -> production.origin().role() != Origin.Role.GLUE);
  }

  private Comparator<Integer> inTextOrder(Grammar grammar) {
    Numbering<String> rules = new Numbering<>();
    grammar.ruleNames().forEach(rules::of);
    return Comparator.<Integer>comparingInt(symbol -> rules.of(cfg.name(symbol)))
        .thenComparingInt(symbol -> symbol);
  }

  private TableJson.RuleSets sets(int rule, Budget budget) {
    BitSet first = cfg.firstFollow().first(rule);
    BitSet follow = cfg.firstFollow().follow(rule);
    int size = first.cardinality() + follow.cardinality();
    budget.spend(size);
    List<TableJson.Why> why = null;
    if (size <= chainsLeft) {
      chainsLeft -= size;
      Chains chains = new Chains(cfg, budget);
      why =
          Stream.concat(
                  first.stream().mapToObj(token -> why("first", token, chains.first(rule, token))),
                  follow.stream()
                      .mapToObj(token -> why("follow", token, chains.follow(rule, token))))
              .toList();
    }
    return new TableJson.RuleSets(
        cfg.name(rule),
        cfg.isNullable(rule),
        names.tokens(first.stream()),
        names.tokens(follow.stream()),
        words(rule, part -> table.first(rule, MOST_WORDS_IN_A_SET, part), budget),
        words(rule, part -> table.follow(rule, MOST_WORDS_IN_A_SET, part), budget),
        why);
  }

  private TableJson.Why why(String set, int token, List<Chains.Step> chain) {
    return new TableJson.Why(set, names.token(token), chain.stream().map(names::step).toList());
  }

  private @Nullable List<List<String>> words(
      int rule, Function<Budget, Optional<List<Ints>>> set, Budget budget) {
    return k == 1 || !cfg.contexts().isUseful(rule)
        ? null
        : budget.attempt(STEPS_FOR_A_SET, set).map(this::spelled).orElse(null);
  }

  private List<List<String>> spelled(List<Ints> words) {
    return words.stream().map(word -> names.tokens(word.stream())).toList();
  }

  private TableJson.Row row(int symbol, Budget budget) {
    List<LlTable.Cell> cells =
        table
            .row(symbol, cellsLeft, budget)
            .orElseThrow(() -> new Budget.Exhausted("the table is too large"));
    cellsLeft -= cells.size();
    return new TableJson.Row(
        cfg.name(symbol),
        names.part(symbol),
        LocationJson.of(cfg.origin(symbol).location()),
        table.cfg().productionsOf(symbol).stream().map(this::choice).toList(),
        cells.stream().map(this::cell).toList());
  }

  private TableJson.Cell cell(LlTable.Cell cell) {
    return new TableJson.Cell(
        names.tokens(cell.lookahead().stream()),
        cell.productions().stream().map(production -> choice(production).number()).toList(),
        cell.conflict(),
        cell.contexts().isEmpty()
            ? null
            : spelled(cell.contexts().stream().map(cfg.shortest()::word).toList()));
  }

  private TableJson.Choice choice(Production production) {
    return requireNonNull(choices.get(production.id()));
  }

  private TableJson.ConflictJson conflict(Explanation explanation, Budget budget) {
    Clash clash = explanation.clash();
    Resolution resolution = explanation.resolution();
    int decision = clash.later().head();
    // A conflict's prefix is at most as long as its context.
    budget.spend(Math.min(cfg.contexts().cost(decision), Limits.SENTENCE_TOKENS));
    return new TableJson.ConflictJson(
        cfg.name(decision),
        names.part(decision),
        List.of(choice(clash.earlier()), choice(clash.later())),
        clash.prefix(cfg).map(prefix -> names.tokens(prefix.stream())).orElse(null),
        names.tokens(clash.lookahead().stream()),
        resolution.kind().id(),
        resolution.kind() == Resolution.Kind.MORE_LOOKAHEAD ? resolution.k() : null,
        resolution.kind() == Resolution.Kind.UNKNOWN ? resolution.k() : null,
        explanation.lines(cfg));
  }
}
