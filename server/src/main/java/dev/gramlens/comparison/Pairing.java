package dev.gramlens.comparison;

import dev.gramlens.comparison.lexers.LetterTexts;
import dev.gramlens.comparison.lexers.Letters;
import dev.gramlens.comparison.lexers.LexerComparison;
import dev.gramlens.comparison.lexers.SeedSearch;
import dev.gramlens.comparison.model.Alphabet;
import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Counterexample;
import dev.gramlens.comparison.model.Method;
import dev.gramlens.comparison.model.Question;
import dev.gramlens.comparison.model.Requirement;
import dev.gramlens.comparison.model.TokenOptions;
import dev.gramlens.comparison.proofs.lexers.LexerProof;
import dev.gramlens.core.Budget;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.Origin;
import dev.gramlens.grammar.Vocabulary;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Two languages with their tokens paired as letters: by the texts that they match where both sides
 * have a lexer and it counts, and else by {@link TerminalAlignment}.
 */
public final class Pairing {
  private final Both<Grammar> grammars;
  private final Both<Cfg> languages;
  private final Letters letters;
  private final Optional<LexerComparison> lexers;

  /** That the lexers agree, if they count and that has been replayed. */
  private final Optional<LexerProof> premise;

  private Pairing(
      Both<Grammar> grammars,
      Both<Cfg> languages,
      Letters letters,
      Optional<LexerComparison> lexers,
      Optional<LexerProof> premise) {
    this.premise = premise;
    this.grammars = grammars;
    this.languages = languages;
    this.letters = letters;
    this.lexers = lexers;
  }

  /**
   * Pairs the tokens of two grammars' start rules.
   *
   * @throws Budget.Exhausted if the budget runs out first
   */
  public static Pairing of(Both<Grammar> grammars, TokenOptions options, Budget budget) {
    return of(grammars, options, Requirement.EQUAL, budget);
  }

  /**
   * The same for questions with this requirement only. For an inclusion, the lexers may differ
   * more.
   */
  public static Pairing of(
      Both<Grammar> grammars, TokenOptions options, Requirement requirement, Budget budget) {
    Both<Cfg> languages = grammars.map(grammar -> grammar.language(grammar.entries().get(0)));
    Both<Vocabulary> vocabularies = grammars.map(Grammar::vocabulary);
    if (options.tokensOnly()
        || !grammars.grammar().lexer().exists()
        || !grammars.reference().lexer().exists()) {
      Alphabet alphabet =
          TerminalAlignment.of(
              vocabularies,
              options.map(),
              unpaired -> SameTexts.among(unpaired, grammars, languages, budget));
      return new Pairing(
          grammars, languages, new Letters(alphabet, Set.of()), Optional.empty(), Optional.empty());
    }
    Alphabet named = TerminalAlignment.of(vocabularies, options.map(), unpaired -> List.of());
    LexerComparison lexers = LexerComparison.of(grammars, languages, requirement, budget);
    Letters letters = Letters.of(grammars, languages, lexers, named);
    Optional<LexerProof> premise =
        lexers
            .agreement()
            .map(agreement -> new LexerProof(grammars, languages, letters.alphabet(), agreement))
            .filter(proof -> proof.holds(languages, budget));
    return new Pairing(grammars, languages, letters, Optional.of(lexers), premise);
  }

  /**
   * The same letters for other languages, which use no tokens but those of the grammars' own
   * sentences.
   */
  public Pairing over(Both<Cfg> others) {
    return new Pairing(grammars, others, letters, lexers, premise);
  }

  public Question question(Requirement requirement) {
    return question(languages, requirement);
  }

  /** The same question, with no operator rule flattened. */
  Question questionAsWritten(Requirement requirement) {
    return question(
        grammars.map(grammar -> grammar.languageAsWritten(grammar.entries().get(0))), requirement);
  }

  /**
   * Whether flattening may have made rules unlike that are written alike, as when an operator has
   * moved to a rule of its own.
   */
  boolean flattensDifferently() {
    return Stream.of(Origin.Role.BINARY, Origin.Role.PREFIX, Origin.Role.SUFFIX)
        .map(
            role ->
                languages.map(
                    cfg ->
                        cfg.productions().stream()
                            .filter(production -> production.origin().role() == role)
                            .count()))
        .anyMatch(counts -> !counts.grammar().equals(counts.reference()));
  }

  private Question question(Both<Cfg> originals, Requirement requirement) {
    Requirement covered = premise.map(proof -> proof.agreement().requirement()).orElse(requirement);
    if (covered != Requirement.EQUAL && covered != requirement) {
      throw new IllegalArgumentException("the lexers are compared only for " + covered.id());
    }
    Question question =
        new Question(
            originals,
            letters.alphabet(),
            requirement,
            lexers.map(known -> new LetterTexts(grammars, letters, known)));
    premise.ifPresent(question.proofs()::addPremise);
    return question;
  }

  /** Empty if sequences of tokens are compared, and not texts. */
  public Optional<LexerComparison> lexers() {
    return lexers;
  }

  /**
   * Whether a proof about the languages over letters answers the whole question: the lexers do not
   * count, or are proved to agree.
   */
  public boolean lettersDecide() {
    return lexers.isEmpty() || premise.isPresent();
  }

  /** The search for the differences that no word of letters shows, if there can be any. */
  public Optional<Supplier<Method>> lexerSearch(Question question) {
    return lexers
        .filter(known -> premise.isEmpty())
        .map(known -> () -> new SeedSearch(question, grammars, languages, known.seeds()));
  }

  boolean isByName(int letter) {
    return letters.byName().contains(letters.alphabet().terminals(letter));
  }

  /**
   * A pairing with fewer letters, if the counterexample is a weak one that this would avoid. It is
   * weak if it lacks a text, or has a token that only one side knows: the other side's lexer may
   * read that token's text as something else.
   */
  Optional<Pairing> avoiding(Counterexample example) {
    Alphabet alphabet = letters.alphabet();
    if (lexers.isPresent()) {
      return example.reading().isPresent()
          ? Optional.empty()
          : Optional.of(new Pairing(grammars, languages, letters.withText(), lexers, premise));
    }
    return grammars.get(example.acceptedBy().other()).lexer().exists()
            && !example.word().stream().allMatch(alphabet::isShared)
        ? Optional.of(
            new Pairing(
                grammars,
                languages,
                new Letters(alphabet.keeping(alphabet::isShared), Set.of()),
                lexers,
                premise))
        : Optional.empty();
  }
}
