package dev.gramlens.comparison.model;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.core.Lazy;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.lexing.Token;
import dev.gramlens.parsing.Earley;
import dev.gramlens.parsing.Forest;
import dev.gramlens.parsing.Parse;
import dev.gramlens.parsing.Rejection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Two languages to compare, as grammars over one alphabet, and the judge of every witness. Where
 * the lexers count, a witness is a text. One thread uses a question.
 */
public final class Question {
  private final Alphabet alphabet;
  private final Requirement requirement;
  private final Both<Cfg> languages;
  private final Both<Lazy<Earley>> parsers;
  private final Optional<Texts> texts;
  private final Proofs proofs;
  private int shortestWithoutText = Integer.MAX_VALUE;

  /** Takes each side's language over its own terminals, without EOF. */
  public Question(Both<Cfg> originals, Alphabet alphabet, Requirement requirement) {
    this(originals, alphabet, requirement, Optional.empty());
  }

  public Question(
      Both<Cfg> originals, Alphabet alphabet, Requirement requirement, Optional<Texts> texts) {
    this.alphabet = alphabet;
    this.requirement = requirement;
    this.texts = texts;
    languages = Both.of(side -> alphabet.rewrite(side, originals.get(side)));
    proofs = new Proofs(languages, requirement);
    parsers = originals.map(cfg -> new Lazy<>(() -> new Earley(cfg)));
  }

  public Alphabet alphabet() {
    return alphabet;
  }

  /** Where provers hand in what they find. */
  public Proofs proofs() {
    return proofs;
  }

  public Requirement requirement() {
    return requirement;
  }

  /** The two grammars. Their terminals are the letters of the alphabet. */
  public Both<Cfg> languages() {
    return languages;
  }

  /**
   * Parses a word of letters with both original grammars. It is a counterexample if just one
   * accepts it, the requirement forbids that, and, where the lexers count, a text for it shows the
   * same. So an empty answer does not say that both sides treat the word alike.
   */
  public Optional<Counterexample> confirm(Ints word, Budget budget) {
    Optional<Counterexample> inTokens =
        judge(
            Both.of(side -> alphabet.read(side, word)),
            (side, forest, rejection) ->
                new Counterexample(
                    this,
                    word,
                    side,
                    forest.derivation(budget).tree(),
                    rejection,
                    Optional.empty()),
            budget);
    if (inTokens.isEmpty() || texts.isEmpty()) {
      return inTokens;
    }
    Optional<Counterexample> shown =
        word.stream().anyMatch(texts.get()::isByName)
            ? inTokens.filter(example -> word.stream().allMatch(this::isClearWithoutText))
            : texts.get().candidates(word, inTokens.get().acceptedBy(), budget).stream()
                .flatMap(text -> confirm(text, budget).stream())
                .filter(
                    example ->
                        example.acceptedBy() == inTokens.get().acceptedBy()
                            && example.word().size() == word.size())
                .findFirst();
    if (shown.isEmpty()) {
      shortestWithoutText = Math.min(shortestWithoutText, word.size());
    }
    return shown;
  }

  /** Lexes and parses a text on both sides. Only for a question in which the lexers count. */
  public Optional<Counterexample> confirm(String text, Budget budget) {
    Both<List<Token>> tokens =
        texts.orElseThrow().lexers().map(lexer -> lexer.tokens(text, budget));
    Both<List<Token>> offered = tokens.map(Token::offered);
    return judge(
            offered.map(list -> Ints.of(list.stream().mapToInt(Token::terminal).toArray())),
            (side, forest, rejection) -> {
              Optional<Token> stuckAt =
                  offered.get(side.other()).stream().skip(rejection.position()).findFirst();
              int offset = stuckAt.map(token -> token.span().start()).orElse(text.length());
              int position =
                  (int)
                      offered.get(side).stream()
                          .filter(token -> token.span().end() <= offset)
                          .count();
              return new Counterexample(
                  this,
                  letters(offered, side),
                  side,
                  forest.derivation(budget).tree(),
                  new Rejection(position, rejection.expected()),
                  Optional.of(new Reading(text, tokens, stuckAt)));
            },
            budget)
        // An alphabet that was narrowed to find a better witness may lack a token of the text.
        .filter(example -> !example.word().contains(Alphabet.ABSENT));
  }

  /**
   * The length of the shortest word that only one side has but no text was found to show, or the
   * largest int.
   */
  public int shortestWithoutText() {
    return shortestWithoutText;
  }

  /** Without a text, one side's name for a token has to tell which token the other side gets. */
  private boolean isClearWithoutText(int letter) {
    return alphabet.isNamedAlike(letter)
        || (alphabet.isShared(letter) && texts.orElseThrow().isByName(letter));
  }

  private interface Witness {
    Counterexample of(Side acceptedBy, Forest forest, Rejection rejection);
  }

  private Optional<Counterexample> judge(Both<Ints> words, Witness witness, Budget budget) {
    Both<Parse> parses = Both.of(side -> parsers.get(side).get().parse(words.get(side), budget));
    for (Side side : Side.values()) {
      if (requirement.forbidsExtraIn(side)
          && parses.get(side) instanceof Forest forest
          && parses.get(side.other()) instanceof Rejection rejection) {
        return Optional.of(witness.of(side, forest, rejection));
      }
    }
    return Optional.empty();
  }

  private Ints letters(Both<List<Token>> offered, Side side) {
    Map<Integer, Integer> othersByEnd = new HashMap<>();
    offered
        .get(side.other())
        .forEach(token -> othersByEnd.put(token.span().end(), token.terminal()));
    return Ints.of(
        offered.get(side).stream()
            .mapToInt(
                token ->
                    alphabet.letter(
                        side,
                        token.terminal(),
                        othersByEnd.getOrDefault(token.span().end(), Alphabet.ABSENT)))
            .toArray());
  }

  /** Whether one side has a word of letters. This is quicker than {@link #confirm}. */
  public boolean accepts(Side side, Ints word, Budget budget) {
    return parsers.get(side).get().accepts(alphabet.read(side, word), budget);
  }
}
