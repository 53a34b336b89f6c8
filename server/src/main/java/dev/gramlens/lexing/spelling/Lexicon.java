package dev.gramlens.lexing.spelling;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Numbering;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.LexerSpec;
import dev.gramlens.grammar.Rule;
import dev.gramlens.grammar.Terminal;
import dev.gramlens.lexing.LexerAutomaton;
import dev.gramlens.lexing.Modes;
import dev.gramlens.lexing.Outcome;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The lexemes of one lexer, found when they are first needed and then kept. Thread-safe. */
final class Lexicon {
  private static final int KEPT_LEXICONS = 4;
  private static final int VARIANTS = 8;
  private static final int ENDINGS = 64;
  private static final Map<LexerAutomaton, Lexicon> RECENT = new LinkedHashMap<>(8, 0.75f, true);

  /**
   * What can win in one mode.
   *
   * @param best the best lexeme of each outcome
   * @param emitting the outcomes that emit each terminal
   * @param silent the outcomes that may give the parser no token
   */
  record Mode(
      Map<Outcome, Lexeme> best, Map<Integer, List<Outcome>> emitting, List<Outcome> silent) {
    List<Outcome> emitting(int terminal) {
      return emitting.getOrDefault(terminal, List.of());
    }
  }

  private final LexerAutomaton automaton;
  private final Map<Integer, Mode> modes = new ConcurrentHashMap<>();
  private final Map<Outcome, List<Lexeme>> variants = new ConcurrentHashMap<>();

  /** The rules whose alternatives may differ in their commands. */
  private final BitSet withSeveralOutcomes = new BitSet();

  private final BitSet withTemplateCommand = new BitSet();

  private Lexicon(LexerAutomaton automaton, LexerSpec spec) {
    this.automaton = automaton;
    for (int entry = 0; entry < spec.entries().size(); entry++) {
      Rule rule = spec.entries().get(entry).rule();
      withTemplateCommand.set(entry, rule.is(Rule.Trait.TEMPLATE_COMMAND));
      withSeveralOutcomes.set(
          entry, rule.alternatives().size() > 1 && !rule.body().all(Expr.Note.class).isEmpty());
    }
  }

  static synchronized Lexicon of(Grammar grammar) {
    Lexicon lexicon =
        RECENT.computeIfAbsent(
            LexerAutomaton.of(grammar), automaton -> new Lexicon(automaton, grammar.lexer()));
    if (RECENT.size() > KEPT_LEXICONS) {
      RECENT.remove(RECENT.keySet().iterator().next());
    }
    return lexicon;
  }

  List<String> modeNames() {
    return automaton.modes();
  }

  Mode mode(int mode, Budget budget) {
    return cached(modes, mode, () -> survey(mode, budget));
  }

  /** A few lexemes of an outcome that can win in the mode, the best first. */
  List<Lexeme> variants(int mode, Outcome outcome, Budget budget) {
    return cached(variants, outcome, () -> findVariants(mode, outcome, budget));
  }

  /** Lexemes of the outcome that do not fuse with the rivals, each of which ends differently. */
  List<Lexeme> after(Rivals rivals, int mode, Outcome outcome, Budget budget) {
    return walk(rivals, mode, outcome, 1, ENDINGS, budget);
  }

  /** The modes that some text leads to, if there is always a mode to pop. */
  Set<Integer> reachableModes(Budget budget) {
    Numbering<Integer> reached = new Numbering<>();
    reached.of(Modes.INITIAL.current());
    Set<Integer> all = new LinkedHashSet<>();
    for (int next = 0; next < reached.size(); next++) {
      all.add(reached.get(next));
      Set<Outcome> outcomes = mode(reached.get(next), budget).best().keySet();
      Budget.checkpoints(outcomes.size());
      outcomes.stream()
          .flatMap(outcome -> outcome.modeChanges().stream())
          .filter(change -> change.kind() != Expr.Note.Kind.POP_MODE && change.mode() >= 0)
          .forEach(change -> reached.of(change.mode()));
    }
    return all;
  }

  private Mode survey(int mode, Budget budget) {
    Map<Outcome, Lexeme> best = new LinkedHashMap<>();
    BitSet settled = new BitSet();
    new LexemeWalk(rule -> !settled.get(rule), 1, budget)
        .from(
            automaton.start(mode, budget),
            Rivals.NONE,
            lexeme -> {
              best.merge(
                  lexeme.outcome(),
                  lexeme,
                  (old, next) -> old.needsEnd() && !next.needsEnd() ? next : old);
              int rule = lexeme.outcome().entry();
              if (!lexeme.needsEnd() && !withSeveralOutcomes.get(rule)) {
                settled.set(rule);
              }
              return true;
            });
    Map<Integer, List<Outcome>> emitting = new LinkedHashMap<>();
    List<Outcome> silent = new ArrayList<>();
    for (Outcome outcome : best.keySet()) {
      if (outcome.effect() != Outcome.Effect.EMIT || outcome.channel().hides(false)) {
        silent.add(outcome);
      } else if (outcome.terminal() > Terminal.END) {
        emitting.computeIfAbsent(outcome.terminal(), terminal -> new ArrayList<>()).add(outcome);
      }
    }
    // Where there is a choice, take separators that ANTLR's interpreter drops too.
    if (silent.stream()
        .anyMatch(
            outcome ->
                !withTemplateCommand.get(outcome.entry()) && outcome.modeChanges().isEmpty())) {
      silent.removeIf(
          outcome -> withTemplateCommand.get(outcome.entry()) && outcome.modeChanges().isEmpty());
    }
    return new Mode(best, emitting, silent);
  }

  private List<Lexeme> findVariants(int mode, Outcome outcome, Budget budget) {
    Set<String> seen = new HashSet<>();
    return Stream.concat(
            Stream.ofNullable(mode(mode, budget).best().get(outcome)),
            walk(Rivals.NONE, mode, outcome, VARIANTS, VARIANTS, budget).stream())
        .sorted(Comparator.comparingInt(Readability::rank))
        .filter(lexeme -> seen.add(lexeme.text().toLowerCase(Locale.ROOT)))
        .toList();
  }

  private List<Lexeme> walk(
      Rivals rivals, int mode, Outcome outcome, int visits, int most, Budget budget) {
    List<Lexeme> found = new ArrayList<>();
    new LexemeWalk(rule -> rule == outcome.entry(), visits, budget)
        .from(
            automaton.start(mode, budget),
            rivals,
            lexeme -> {
              if (lexeme.outcome().equals(outcome)) {
                found.add(lexeme);
              }
              return found.size() < most;
            });
    return found;
  }

  /** Takes no lock while it computes, so that no request waits for another. */
  private static <K, V> V cached(Map<K, V> cache, K key, Supplier<V> compute) {
    V known = cache.get(key);
    if (known == null) {
      known = compute.get();
      cache.put(key, known);
    }
    return known;
  }
}
