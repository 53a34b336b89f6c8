package dev.gramlens.lexing.spelling;

import com.carrotsearch.hppc.IntIntHashMap;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.LexerSpec;
import dev.gramlens.lexing.Lexer;
import dev.gramlens.lexing.Outcome;
import dev.gramlens.lexing.Token;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiFunction;

/**
 * Spells for a lexer made of rules. A few cached lexemes of each token nearly always do. Where they
 * all fuse, a second search finds the lexemes that fit each place in the lexer's automaton.
 */
final class RuleSpeller implements Speller {
  /** The steps that a search may take, and how many more for each token. */
  private static final long STEPS = 1_000_000;

  private static final long EXACT_STEPS = 200_000;

  private static final long STEPS_PER_TOKEN = 5_000;

  /** Beyond this, the grammar that follows the modes would be too large to be of use. */
  private static final long RESTRICTION_STEPS = 3_000_000;

  private final Grammar grammar;
  private final Lexer lexer;
  private final Lexicon lexicon;
  private final Obstacles obstacles;

  RuleSpeller(Grammar grammar) {
    this.grammar = grammar;
    lexer = Lexer.of(grammar);
    lexicon = Lexicon.of(grammar);
    obstacles = new Obstacles(grammar, lexicon);
  }

  @Override
  public Spelling spell(Ints word, Budget budget) {
    IntIntHashMap uses = new IntIntHashMap();
    Ints turns = word.map(terminal -> uses.addTo(terminal, 1) - 1);
    return spell(
        word,
        budget,
        (lexemes, index) -> {
          String best = lexemes.get(0).text();
          List<Lexeme> alike =
              lexemes.stream().filter(lexeme -> Readability.areAlike(best, lexeme.text())).toList();
          return alike.get(turns.get(index) % alike.size());
        });
  }

  @Override
  public Spelling spell(Ints word, long seed, Budget budget) {
    int[] draws = new SplittableRandom(seed).ints(word.size(), 0, Integer.MAX_VALUE).toArray();
    return spell(word, budget, (lexemes, index) -> lexemes.get(draws[index] % lexemes.size()));
  }

  @Override
  public List<String> lexemes(int terminal, Budget budget) {
    List<Lexeme> lexemes = new ArrayList<>();
    for (int mode : lexicon.reachableModes(budget)) {
      lexicon
          .mode(mode, budget)
          .emitting(terminal)
          .forEach(outcome -> lexemes.addAll(variants(mode, outcome, budget)));
    }
    return lexemes.stream()
        .sorted(Comparator.comparingInt(Readability::rank))
        .map(Lexeme::text)
        .distinct()
        .toList();
  }

  @Override
  public BitSet terminalsWithText(Budget budget) {
    BitSet terminals = new BitSet();
    lexicon
        .reachableModes(budget)
        .forEach(mode -> lexicon.mode(mode, budget).emitting().keySet().forEach(terminals::set));
    return terminals;
  }

  @Override
  public Cfg restrict(Cfg language, Budget budget) {
    Cfg spellable = language.withOnly(terminalsWithText(budget)).trimmed();
    return lexicon.reachableModes(budget).size() == 1
        ? spellable
        : budget
            .attempt(
                RESTRICTION_STEPS,
                part ->
                    ModeAutomaton.of(lexicon, part)
                        .map(modes -> Intersection.of(spellable, modes, part)))
            .orElse(spellable);
  }

  private Spelling spell(
      Ints word, Budget budget, BiFunction<List<Lexeme>, Integer, Lexeme> favourite) {
    BitSet withText = terminalsWithText(budget);
    for (int position = 0; position < word.size(); position++) {
      if (!withText.get(word.get(position))) {
        return obstacles.ofToken(word, position, budget);
      }
    }
    TextSearch.Choices cached =
        (seam, outcome, index) -> {
          List<Lexeme> lexemes = variants(seam.modes().current(), outcome, budget);
          return index < 0
              ? lexemes.subList(0, Math.min(2, lexemes.size()))
              : withFirst(favourite.apply(lexemes, index), lexemes);
        };
    Optional<Spelling> quick = search(word, cached, budget);
    if (quick.flatMap(Spelling::found).isPresent()) {
      return quick.get();
    }
    return budget
        .attempt(
            EXACT_STEPS + STEPS_PER_TOKEN * word.size(), part -> search(word, fitting(part), part))
        .or(() -> quick)
        .orElse(Spelling.Missing.GAVE_UP);
  }

  private TextSearch.Choices fitting(Budget budget) {
    record Question(Rivals rivals, Outcome outcome) {}
    Map<Question, List<Lexeme>> answers = new HashMap<>();
    return (seam, outcome, index) ->
        answers.computeIfAbsent(
            new Question(seam.rivals(), outcome),
            question -> lexicon.after(seam.rivals(), seam.modes().current(), outcome, budget));
  }

  private Optional<Spelling> search(Ints word, TextSearch.Choices choices, Budget budget) {
    return budget.attempt(
        STEPS + STEPS_PER_TOKEN * word.size(),
        part -> {
          TextSearch search = new TextSearch(lexicon, word, choices, part);
          Optional<Spelling> text =
              search.find(candidate -> lexesTo(candidate, word, part)).map(Spelling.Text::new);
          return text.or(
              () ->
                  Optional.of(
                      obstacles.ofPlace(word, search.furthest(), search.furthestModes(), part)));
        });
  }

  private boolean lexesTo(String text, Ints word, Budget budget) {
    List<Token> tokens = lexer.tokens(text, budget);
    return tokens.stream().noneMatch(token -> token.kind() == Token.Kind.ERROR)
        && Token.word(tokens).equals(word);
  }

  /** Where case does not matter, a keyword is written as its rule has it. */
  private List<Lexeme> variants(int mode, Outcome outcome, Budget budget) {
    List<Lexeme> lexemes = lexicon.variants(mode, outcome, budget);
    Lexeme best = lexemes.get(0);
    LexerSpec.Entry entry = grammar.lexer().entries().get(outcome.entry());
    if (lexemes.size() > 1 || !entry.ignoresCase() || entry.terminal() < 0) {
      return lexemes;
    }
    String literal = grammar.vocabulary().get(entry.terminal()).literal();
    return literal.equalsIgnoreCase(best.text())
        ? List.of(new Lexeme(literal, outcome, best.end(), best.cost(), best.needsEnd()))
        : lexemes;
  }

  private static List<Lexeme> withFirst(Lexeme first, List<Lexeme> lexemes) {
    List<Lexeme> ordered = new ArrayList<>(lexemes);
    Collections.rotate(ordered, -lexemes.indexOf(first));
    return ordered;
  }
}
