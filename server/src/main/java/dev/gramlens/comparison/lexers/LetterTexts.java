package dev.gramlens.comparison.lexers;

import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.comparison.model.Texts;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.core.Span;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.lexing.Lexer;
import dev.gramlens.lexing.Token;
import dev.gramlens.lexing.spelling.Speller;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * Writes words of letters as text. One side's speller writes its tokens; then each lexeme that the
 * other side does not read as the letter's token is replaced by one of the letter's own.
 */
public final class LetterTexts implements Texts {
  private final Letters letters;
  private final Map<Both<Integer>, Set<String>> lexemes;
  private final Both<Lexer> lexers;
  private final Both<Speller> spellers;

  public LetterTexts(Both<Grammar> grammars, Letters letters, LexerComparison comparison) {
    this.letters = letters;
    lexemes = comparison.lexemes();
    lexers = grammars.map(Lexer::of);
    spellers = grammars.map(Speller::of);
  }

  @Override
  public Both<Lexer> lexers() {
    return lexers;
  }

  @Override
  public boolean isByName(int letter) {
    return letters.byName().contains(letters.alphabet().terminals(letter));
  }

  @Override
  public List<String> candidates(Ints word, Side side, Budget budget) {
    Optional<String> plain = spell(word, side, budget);
    if (plain.isEmpty()) {
      // The speller may miss a text, as where a rule looks at the end of input.
      List<String> own =
          word.stream()
              .boxed()
              .flatMap(
                  letter ->
                      lexemes.getOrDefault(letters.alphabet().terminals(letter), Set.of()).stream()
                          .limit(1))
              .toList();
      return List.of(String.join("", own));
    }
    Set<String> texts = new LinkedHashSet<>(List.of(plain.get()));
    texts.addAll(corrected(plain.get(), word, side, budget));
    if (texts.size() > 1 && word.stream().allMatch(letters.alphabet()::isShared)) {
      spell(word, side.other(), budget).ifPresent(texts::add);
    }
    return List.copyOf(texts);
  }

  private Optional<String> spell(Ints word, Side side, Budget budget) {
    return spellers.get(side).spell(letters.alphabet().read(side, word), budget).found();
  }

  /**
   * A lexeme suits only some modes and neighbours, so there is a text for each, with and without
   * spaces.
   */
  private List<String> corrected(String text, Ints word, Side side, Budget budget) {
    List<Token> tokens =
        lexers.get(side).tokens(text, budget).stream().filter(Token::isVisible).toList();
    Set<Token> others = new HashSet<>(lexers.get(side.other()).tokens(text, budget));
    NavigableMap<Integer, List<String>> replacements = new TreeMap<>();
    for (int index = 0; index < word.size(); index++) {
      Both<Integer> letter = letters.alphabet().terminals(word.get(index));
      Set<String> own = lexemes.getOrDefault(letter, Set.of());
      if (!own.isEmpty()
          && !others.contains(
              new Token(Token.Kind.VISIBLE, letter.get(side.other()), tokens.get(index).span()))) {
        replacements.put(index, List.copyOf(own));
      }
    }
    List<String> texts = new ArrayList<>();
    int choices = replacements.values().stream().mapToInt(List::size).max().orElse(0);
    for (int choice = 0; choice < choices; choice++) {
      for (String margin : List.of("", " ")) {
        StringBuilder changed = new StringBuilder(text);
        for (Map.Entry<Integer, List<String>> replacement :
            replacements.descendingMap().entrySet()) {
          Span span = tokens.get(replacement.getKey()).span();
          changed.replace(
              span.start(),
              span.end(),
              margin + replacement.getValue().get(choice % replacement.getValue().size()) + margin);
        }
        texts.add(changed.toString());
      }
    }
    return texts;
  }
}
