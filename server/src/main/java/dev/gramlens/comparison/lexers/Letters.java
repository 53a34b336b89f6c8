package dev.gramlens.comparison.lexers;

import dev.gramlens.comparison.model.Alphabet;
import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.Terminal;
import dev.gramlens.lexing.LexerAutomaton;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The alphabet of two grammars whose lexers count. Each pair of tokens that some lexeme gives is a
 * letter: a renamed token is one letter, and a new keyword is the pair of that keyword and an
 * identifier. A token that only code outside the lexer rules can emit has no lexeme, and is paired
 * by name.
 *
 * @param byName the letters that are paired by name
 */
public record Letters(Alphabet alphabet, Set<Both<Integer>> byName) {
  /** Takes the alphabet that pairs tokens without looking at their texts. */
  public static Letters of(
      Both<Grammar> grammars, Both<Cfg> languages, LexerComparison lexers, Alphabet named) {
    Set<Both<Integer>> letters = new LinkedHashSet<>(List.of(named.terminals(Terminal.END)));
    lexers.lexemes().keySet().stream()
        .sorted(Comparator.comparing(Both<Integer>::grammar).thenComparing(Both::reference))
        .forEach(letters::add);
    Both<Set<Integer>> read =
        Both.of(
            side -> letters.stream().map(letter -> letter.get(side)).collect(Collectors.toSet()));
    Both<BitSet> emitted = grammars.map(Letters::emittedByRules);
    Both<Boolean> hasCode = grammars.map(Letters::hasCode);
    Set<Both<Integer>> byName = new HashSet<>();
    for (int index = Terminal.END + 1; index < named.size(); index++) {
      Both<Integer> letter = named.terminals(index);
      for (Side side : Side.values()) {
        int terminal = letter.get(side);
        // An agreement for an inclusion leaves out the lexemes that only the wider side has.
        if (terminal == Alphabet.ABSENT
            || lexers
                .agreement()
                .filter(agreed -> !agreed.requirement().forbidsExtraIn(side))
                .isPresent()
            || read.get(side).contains(terminal)
            || languages.get(side).usesOf(terminal).isEmpty()) {
          continue;
        }
        boolean isEmitted = emitted.get(side).get(terminal);
        boolean onlyDeclared =
            !isEmitted
                && grammars.get(side).lexer().entries().stream()
                    .noneMatch(entry -> entry.terminal() == terminal);
        if (isEmitted && lexers.agreement().isEmpty()) {
          // Without an agreement, the walk may have missed the token's lexemes.
          letters.add(letter);
        } else if (hasCode.get(side) || (onlyDeclared && named.isShared(index))) {
          letters.add(letter);
          byName.add(letter);
        }
      }
    }
    return new Letters(
        new Alphabet(grammars.map(Grammar::vocabulary), List.copyOf(letters)), byName);
  }

  /** The same without the letters that have no text. */
  public Letters withText() {
    return new Letters(
        alphabet.keeping(letter -> !byName.contains(alphabet.terminals(letter))), Set.of());
  }

  private static BitSet emittedByRules(Grammar grammar) {
    BitSet emitted = new BitSet();
    LexerAutomaton.of(grammar)
        .outcomes()
        .filter(outcome -> outcome.terminal() >= 0 && !outcome.channel().hides(false))
        .forEach(outcome -> emitted.set(outcome.terminal()));
    return emitted;
  }

  private static boolean hasCode(Grammar grammar) {
    return grammar.lexer().hasSuperClass()
        || grammar.lexer().hasMembers()
        || grammar.lexer().entries().stream()
            .anyMatch(
                entry ->
                    entry.rule().has(Expr.Note.Kind.ACTION)
                        || entry.rule().has(Expr.Note.Kind.PREDICATE));
  }
}
