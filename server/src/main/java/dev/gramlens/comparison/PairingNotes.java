package dev.gramlens.comparison;

import dev.gramlens.comparison.lexers.Seed;
import dev.gramlens.comparison.model.Alphabet;
import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Question;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.comparison.model.TokenOptions;
import dev.gramlens.core.Typos;
import dev.gramlens.core.Words;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.Terminal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Says how the tokens were paired, where that bears on the verdict. */
public final class PairingNotes {
  private static final int MOST_NAMED = 5;

  private PairingNotes() {}

  public static List<String> of(
      Both<Grammar> grammars, Pairing pairing, TokenOptions options, Question question) {
    List<String> notes = new ArrayList<>();
    if (pairing.lexers().isEmpty()) {
      if (grammars.grammar().lexer().exists() || grammars.reference().lexer().exists()) {
        notes.add("Tokens are matched by literal, name or text; the lexer rules are not compared.");
      }
      notes.addAll(unpaired(question, grammars.grammar().vocabulary().isOverCharacters()));
      return notes;
    }
    Both<Cfg> languages = question.languages();
    List<String> byName =
        IntStream.range(0, question.alphabet().size())
            .filter(pairing::isByName)
            .mapToObj(languages.grammar()::name)
            .toList();
    if (!byName.isEmpty()) {
      notes.add(
          "No lexer rule produces "
              + list(byName)
              + ", so "
              + (byName.size() == 1 ? "it is" : "they are")
              + " matched by name.");
    }
    if (!options.map().isEmpty()) {
      notes.add(
          "The token map pairs only tokens that no lexer rule produces; with --tokens-only it pairs"
              + " all.");
    }

    return notes;
  }

  /** Why there is no verdict, for lexers that are not known to agree. */
  public static String doubtAboutLexers(Pairing pairing, boolean rulesAreProved) {
    List<Seed> seeds = pairing.lexers().orElseThrow().seeds();
    String doubt =
        seeds.isEmpty()
            ? "lexers could not be compared on all texts."
            : "lexers read "
                + Words.quoted(seeds.get(0).text())
                + " differently, though no text was found in which that matters.";
    return (rulesAreProved ? "The proof holds for the parser rules, but the " : "The ")
        + doubt
        + " Use --tokens-only to compare the parser rules alone.";
  }

  private static List<String> unpaired(Question question, boolean overCharacters) {
    Alphabet alphabet = question.alphabet();
    Both<List<Integer>> used =
        question
            .languages()
            .map(
                cfg ->
                    IntStream.range(0, alphabet.size())
                        .filter(letter -> !cfg.usesOf(letter).isEmpty())
                        .boxed()
                        .toList());
    Both<List<Terminal>> alone =
        Both.of(
            side ->
                used.get(side).stream()
                    .filter(letter -> !alphabet.isShared(letter))
                    .map(letter -> alphabet.token(side, letter))
                    .toList());
    List<String> notes = new ArrayList<>();
    for (Side side : Side.values()) {
      List<String> names = alone.get(side).stream().map(Terminal::display).toList();
      if (!names.isEmpty()) {
        notes.add(
            "Only the "
                + side.id()
                + " has the "
                + (names.size() == 1 ? "token " : "tokens ")
                + list(names)
                + ".");
      }
    }
    if (!overCharacters && !alone.grammar().isEmpty() && !alone.reference().isEmpty()) {
      boolean plainly =
          Stream.of(Side.values())
              .allMatch(side -> 2 * alone.get(side).size() > used.get(side).size());
      notes.add(
          (plainly ? "The vocabularies do not line up: most tokens have no partner. " : "")
              + "If two of these tokens are the same, pair them, as in --token-map "
              + example(alone)
              + ".");
    }
    return notes;
  }

  /** Two tokens with similar spellings, or else the first of each side. */
  private static String example(Both<List<Terminal>> alone) {
    Both<List<String>> spellings =
        alone.map(tokens -> tokens.stream().map(token -> Words.visible(token.spelling())).toList());
    return spellings.grammar().stream()
        .flatMap(
            ours ->
                Typos.nearest(ours, spellings.reference())
                    .map(theirs -> ours + "=" + theirs)
                    .stream())
        .findFirst()
        .orElse(spellings.grammar().get(0) + "=" + spellings.reference().get(0));
  }

  private static String list(List<String> names) {
    return Words.list(names, MOST_NAMED, "and");
  }
}
