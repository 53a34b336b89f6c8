package dev.gramlens.ambiguity.search;

import dev.gramlens.ambiguity.lr.BisonTable;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Lazy;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.Production;
import dev.gramlens.grammar.Terminal;
import dev.gramlens.grammar.Tool;
import dev.gramlens.lexing.spelling.Speller;
import dev.gramlens.parsing.Earley;
import dev.gramlens.parsing.Forest;
import dev.gramlens.sentences.SafeSubset;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The start rule of a grammar as its own tool reads it: which sentences and trees count. */
public final class Subject {
  /** Finding the texts of tokens is a nicety, so it gets only so much work. */
  private static final long STEPS_FOR_TEXTS = 20_000_000;

  private final Grammar grammar;
  private final Optional<AntlrReading> antlr;
  private final Cfg language;
  private final Lazy<Earley> parser;
  private @Nullable BisonTable precedence;

  /** The grammar must have a rule. */
  public Subject(Grammar grammar) {
    this.grammar = grammar;
    antlr =
        Optional.of(grammar).filter(written -> written.tool() == Tool.ANTLR).map(AntlrReading::new);
    Cfg sentences = grammar.language(grammar.entries().get(0));
    language = antlr.map(reading -> reading.withoutRepeats(sentences)).orElse(sentences);
    parser = new Lazy<>(() -> new Earley(language));
  }

  /** The productions of the start rule, without useless ones and without EOF. */
  public Cfg language() {
    return language;
  }

  /** Whether the language has no stand-in for a rule that is undefined or could not be read. */
  public boolean isFullyKnown() {
    return IntStream.range(0, language.terminalCount())
        .noneMatch(terminal -> isPlaceholder(terminal) && !language.usesOf(terminal).isEmpty());
  }

  Earley parserOf(Cfg cfg) {
    return cfg.equals(language) ? parser.get() : new Earley(cfg);
  }

  /**
   * The part that gives the best witnesses, with a text and no predicate; or the whole language.
   */
  Cfg plainPart(Budget budget) {
    if (!grammar.precedence().isEmpty()) {
      // Precedence is judged on trees of the language itself.
      return language;
    }
    Cfg safe = SafeSubset.of(grammar, language.keeping(this::isPlain)).trimmed();
    Cfg plain =
        grammar.lexer().exists()
            ? budget
                .attempt(
                    STEPS_FOR_TEXTS,
                    part -> Optional.of(Speller.of(grammar).restrict(safe, part).trimmed()))
                .orElse(safe)
            : safe;
    boolean isWhole =
        plain.symbolCount() == language.symbolCount()
            && plain.productions().equals(language.productions());
    return isWhole || plain.productions().isEmpty() ? language : plain;
  }

  private boolean isPlain(Production production) {
    return production.body().stream().noneMatch(this::isPlaceholder)
        && antlr.filter(reading -> reading.endsEarly(production)).isEmpty();
  }

  /** Whether both trees of a sentence count, and the parser too finds it ambiguous. */
  boolean confirms(TreePair trees, Budget budget) {
    return trees.word().equals(trees.second().word())
        && trees.word().stream().noneMatch(this::isPlaceholder)
        && antlr.map(reading -> reading.seesBoth(trees)).orElse(true)
        && survivePrecedence(trees, budget)
        && parser.get().parse(trees.word(), budget) instanceof Forest forest
        && forest.otherDerivation(budget).isPresent();
  }

  private boolean survivePrecedence(TreePair trees, Budget budget) {
    if (grammar.precedence().isEmpty()) {
      return true;
    }
    if (precedence == null) {
      precedence = new BisonTable(grammar, language, budget);
    }
    budget.spend(5L * (trees.first().size() + trees.second().size()));
    return precedence.admits(trees.first().derivation())
        && precedence.admits(trees.second().derivation());
  }

  private boolean isPlaceholder(int symbol) {
    return language.isTerminal(symbol)
        && grammar.vocabulary().get(symbol).kind() == Terminal.Kind.PLACEHOLDER;
  }
}
