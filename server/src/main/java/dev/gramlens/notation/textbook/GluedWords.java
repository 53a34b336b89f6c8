package dev.gramlens.notation.textbook;

import dev.gramlens.core.Budget;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the words, such as {@code aSb} or {@code item,list}, that were meant as several symbols. A
 * word is surely glued if a rule's name stands in it where no ordinary word would have it. Once one
 * is, so are the words made of the same letters, such as {@code ab}; and so they are in a grammar
 * over a few letters.
 */
final class GluedWords {
  private static final int LONGEST = 60;
  private static final Pattern LETTER = Pattern.compile("\\p{Lu}\\d?'*|.");
  private static final Pattern PART = Pattern.compile("[\\p{L}\\p{N}_]+'*|[^\\p{L}\\p{N}_]+");

  /** The terminals of nearly every exercise. */
  private static final String USUAL_LETTERS = "abc01";

  /** With more, a keyword could be made of them by chance. */
  private static final int FEW_LETTERS = 6;

  private static final Pattern IN_ANGLES = Pattern.compile("<([^<>]+)>");

  private GluedWords() {}

  /** The symbols that each glued word among {@code words} was meant as. */
  static Map<String, List<String>> among(Set<String> words, Set<String> rules) {
    Set<String> letters = new HashSet<>(words);
    USUAL_LETTERS.chars().forEach(c -> letters.add(Character.toString(c)));
    List<String> candidates = words.stream().filter(word -> word.length() <= LONGEST).toList();
    Map<String, List<String>> glued = new HashMap<>();
    for (String word : candidates) {
      List<String> parts = PART.matcher(word).results().map(MatchResult::group).toList();
      List<String> symbols = letters(word, rules);
      List<String> aroundAngles = aroundAngles(word, rules);
      if (!aroundAngles.isEmpty()) {
        glued.put(word, aroundAngles);
      } else if (symbols.size() > 1 && isGlued(symbols, rules, letters)) {
        glued.put(word, symbols);
        letters.addAll(symbols);
      } else if (parts.size() > 1
          && !word.matches(".*\\w[-.]\\w.*")
          && parts.stream().anyMatch(rules::contains)) {
        glued.put(word, parts);
      }
    }
    Set<String> alone =
        words.stream().filter(word -> word.matches("[\\p{L}\\p{N}]")).collect(Collectors.toSet());
    boolean anyGlued = !glued.isEmpty();
    boolean isExercise = rules.stream().allMatch(rule -> rule.matches("\\p{Lu}\\d?'*"));
    for (String word : candidates) {
      List<String> symbols = letters(word, rules);
      boolean ofKnownLetters =
          anyGlued
              ? symbols.stream()
                  .allMatch(symbol -> letters.contains(symbol) || rules.contains(symbol))
              : alone.size() <= FEW_LETTERS
                  && (alone.containsAll(symbols) || (isExercise && word.matches("[abc]+|[01]+")));
      if (ofKnownLetters && symbols.size() > 1 && word.matches("[\\p{L}\\p{N}']+")) {
        glued.putIfAbsent(word, symbols);
      }
    }
    return glued;
  }

  /** The symbols of a word that names a rule as BNF does, as in {@code a<S>b}; else none. */
  private static List<String> aroundAngles(String word, Set<String> rules) {
    List<String> symbols = new ArrayList<>();
    int from = 0;
    for (MatchResult name : IN_ANGLES.matcher(word).results().toList()) {
      String rule = rules.contains(name.group()) ? name.group() : name.group(1);
      if (rules.contains(rule)) {
        symbols.add(word.substring(from, name.start()));
        symbols.add(rule);
        from = name.end();
      }
    }
    symbols.add(word.substring(from));
    return from == 0 ? List.of() : symbols.stream().filter(symbol -> !symbol.isEmpty()).toList();
  }

  /** Single characters, but for the digit and the primes of a rule's name. */
  private static List<String> letters(String word, Set<String> rules) {
    Budget.checkpoint();
    return LETTER
        .matcher(word)
        .results()
        .map(MatchResult::group)
        .flatMap(
            symbol ->
                rules.contains(symbol)
                    ? Stream.of(symbol)
                    : symbol.codePoints().mapToObj(Character::toString))
        .toList();
  }

  private static boolean isGlued(
      List<String> symbols, Set<String> rules, Set<String> knownLetters) {
    List<String> others = symbols.stream().filter(symbol -> !rules.contains(symbol)).toList();
    if (others.size() == symbols.size()
        || others.stream().anyMatch(symbol -> symbol.matches("[\\p{Lu}_]"))) {
      return false;
    }
    // "aSb" is no word, but "Else" and "isSet" are.
    boolean hasSyllable =
        String.join("", symbols).matches(".*\\p{Lu}\\p{Ll}{2}.*|.*\\p{Ll}{3}.*|\\p{Lu}\\p{Ll}");
    return !hasSyllable || knownLetters.containsAll(others);
  }
}
