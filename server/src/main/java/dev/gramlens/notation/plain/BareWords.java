package dev.gramlens.notation.plain;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Code;
import dev.gramlens.core.Finding;
import dev.gramlens.core.Location;
import dev.gramlens.core.Severity;
import dev.gramlens.core.Typos;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Rule;
import dev.gramlens.notation.NameFindings;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The terminals of a file that have no quotes. Any slip of the pen is one, so those that look like
 * a rule's name or like the empty word are doubted.
 */
public final class BareWords {
  /** Shorter names are all one typo from each other. */
  private static final int SHORTEST_MISSPELT = 4;

  /** Each comparison costs a pass over the rule names. */
  private static final int MOST_COMPARED = 2000;

  private static final Set<String> FOR_EMPTY =
      Set.of(
          "eps",
          "epsilon",
          "lambda",
          "empty",
          "%empty",
          "<empty>",
          "<epsilon>",
          "\\varepsilon",
          "\\lambda",
          "є",
          "€",
          "∈");

  private final Set<String> rules;
  private final Map<String, Set<Location>> uses = new LinkedHashMap<>();
  private final Set<Location> wholeAlternatives = new HashSet<>();

  public BareWords(Map<String, Rule> rules) {
    this.rules = rules.keySet();
    for (Rule rule : rules.values()) {
      Budget.checkpoint();
      for (Expr.Sequence alternative : rule.body().all(Expr.Sequence.class)) {
        if (alternative.items().size() == 1) {
          wholeAlternatives.add(rule.locate(alternative.items().get(0)));
        }
      }
    }
  }

  /** Whether some people write the empty word like this. */
  public static boolean mayMeanEmpty(String word) {
    return FOR_EMPTY.contains(word.toLowerCase(Locale.ROOT));
  }

  public void add(String word, Location use) {
    uses.computeIfAbsent(word, key -> new LinkedHashSet<>()).add(use);
  }

  /** Each word with its uses, in the order of the text, as far as there is time to doubt them. */
  public Map<String, Set<Location>> uses() {
    Map<String, Set<Location>> first = new LinkedHashMap<>();
    uses.entrySet().stream()
        .limit(Math.min(MOST_COMPARED, Typos.affordable(rules.size())))
        .forEach(word -> first.put(word.getKey(), word.getValue()));
    return first;
  }

  /**
   * Reports the word if it looks like a slip.
   *
   * @param looksLikeRule whether the notation has its own reason to take it for a rule's name
   */
  public void doubt(String word, boolean looksLikeRule, NameFindings findings) {
    Set<Location> places = uses.getOrDefault(word, Set.of());
    // In "lambda x . Term" the word is meant.
    if (mayMeanEmpty(word) && wholeAlternatives.containsAll(places)) {
      places.forEach(use -> findings.add(notEmpty(word, use)));
      return;
    }
    // A word that is used again and again, or is a rule's name in other letter case, is meant.
    Optional<String> near =
        word.length() < SHORTEST_MISSPELT || places.size() > 2 || rules.contains(word)
            ? Optional.empty()
            : Typos.nearest(word, rules, 1).filter(name -> !isRecased(name, word));
    if (near.isPresent() || looksLikeRule) {
      String advice =
          word.contains(" ") && looksLikeRule
              ? "put commas between several names"
              : "quote it if that is meant";
      findings.undefined(
          Severity.WARNING,
          places.iterator().next(),
          word,
          "no rule defines '" + word + "', so it is a terminal (" + advice + ")",
          near.stream().toList());
    }
  }

  /** As the token {@code REAL_NUMBER} is for the rule {@code realNumber}. */
  private static boolean isRecased(String name, String word) {
    return name.equalsIgnoreCase(word)
        || (word.equals(word.toUpperCase(Locale.ROOT))
            && !name.equals(name.toUpperCase(Locale.ROOT))
            && name.equalsIgnoreCase(word.replace("_", "")));
  }

  private static Finding notEmpty(String word, Location use) {
    return new Finding(
            Code.UNDEFINED_SYMBOL,
            Severity.WARNING,
            use,
            "'" + word + "' is read as a terminal; write ε for the empty word, or quote it")
        .withFix("Write ε", use, "ε");
  }
}
