package dev.gramlens.editing;

import static java.util.stream.Collectors.joining;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.core.Source;
import dev.gramlens.core.Words;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.Shortest;
import dev.gramlens.grammar.Terminal;
import dev.gramlens.lexing.spelling.Speller;
import dev.gramlens.notation.GrammarFile;
import dev.gramlens.workspace.Model;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** Describes the rule or the token under the cursor. */
public final class Hovers {
  private static final int MOST_LINES = 25;
  private static final int LONGEST_LINE = 200;
  private static final int MOST_IN_A_SET = 16;
  private static final int LONGEST_EXAMPLE = 40;

  /** A few milliseconds. An example that takes longer to spell is shown as its tokens. */
  private static final long SPELLING_STEPS = 20_000;

  /** A lexer of more rules cannot be surveyed in the steps of a hover. */
  private static final int SMALL_LEXER = 200;

  /** More than the largest real lexers need. */
  private static final long PREPARATION_STEPS = 10_000_000;

  private Hovers() {}

  public static Optional<Card> at(Model model, GrammarFile file, int offset, Budget budget) {
    return NameIndex.of(model)
        .at(file.source().uri(), offset)
        .map(
            name ->
                new Card(
                    name.location(), definition(model, name.symbol()), facts(model, name, budget)))
        .filter(card -> !card.code().isEmpty() || !card.facts().isEmpty());
  }

  /** Builds the tables that a hover reads. For a large lexer that takes more steps than it has. */
  public static void prepare(Model model, Budget budget) {
    NameIndex.of(model);
    Grammar grammar = model.grammar();
    if (grammar.lexer().exists()) {
      survey(grammar, PREPARATION_STEPS, budget);
    }
  }

  /** Says whether the steps were enough. A lexer that was surveyed before takes none. */
  private static boolean survey(Grammar grammar, long steps, Budget budget) {
    return budget
        .attempt(steps, part -> Optional.of(Speller.of(grammar).terminalsWithText(part)))
        .isPresent();
  }

  private static <T> Optional<T> spelled(
      Grammar grammar, Budget budget, BiFunction<Speller, Budget, Optional<T>> spelling) {
    return grammar.lexer().entries().size() <= SMALL_LEXER || survey(grammar, 0, budget)
        ? budget.attempt(SPELLING_STEPS, part -> spelling.apply(Speller.of(grammar), part))
        : Optional.empty();
  }

  private static String definition(Model model, Symbol symbol) {
    List<String> lines =
        NameIndex.of(model).definitions(symbol).stream()
            .limit(MOST_LINES)
            .flatMap(place -> written(model, place).lines())
            .toList();
    return Stream.concat(
            lines.stream().limit(MOST_LINES),
            Stream.of("...").filter(more -> lines.size() > MOST_LINES))
        .map(
            line ->
                Words.visible(
                    Words.shorten(line.replace("\t", "    ").stripTrailing(), LONGEST_LINE)))
        .collect(joining("\n"));
  }

  private static String written(Model model, Occurrence definition) {
    Source source = definition.location().source();
    return source.text(
        definition
            .owner()
            .flatMap(rule -> model.file(source.uri()).map(file -> CommentBlocks.around(rule, file)))
            .orElse(source.line(definition.location().start().line())));
  }

  private static List<Card.Fact> facts(Model model, Occurrence name, Budget budget) {
    Symbol symbol = name.symbol();
    Grammar grammar = model.grammar();
    return switch (symbol.kind()) {
      case RULE -> ruleFacts(grammar, symbol.name(), model.isSound(), budget);
      case TOKEN ->
          grammar
              .vocabulary()
              .named(symbol.name())
              .map(token -> tokenFacts(grammar, token, budget))
              .orElse(List.of());
      case LITERAL -> List.of(new Card.Fact("Terminal", List.of(name.location().excerpt()), ""));
      case FRAGMENT, MODE, CHANNEL, UNDEFINED -> List.of();
    };
  }

  private static List<Card.Fact> ruleFacts(
      Grammar grammar, String name, boolean isSound, Budget budget) {
    Cfg cfg = grammar.cfg();
    int rule = cfg.symbolOf(name);
    List<Card.Fact> facts = new ArrayList<>();
    if (cfg.shortest().isProductive(rule)) {
      facts.add(Card.Fact.of("Nullable", cfg.isNullable(rule) ? "yes" : "no"));
      facts.add(set("FIRST", cfg.firstFollow().first(rule), grammar));
      facts.add(
          cfg.contexts().isUseful(rule)
              ? set("FOLLOW", cfg.firstFollow().follow(rule), grammar)
              : Card.Fact.of("FOLLOW", "none, as no sentence uses this rule"));
      example(grammar, rule, budget).ifPresent(facts::add);
    } else {
      facts.add(Card.Fact.of("Example", "none, as this rule matches no finite input"));
    }
    if (!isSound) {
      facts.add(
          Card.Fact.of("Note", "parts of the grammar are not understood, so this may be inexact"));
    }
    return facts;
  }

  private static Card.Fact set(String label, BitSet tokens, Grammar grammar) {
    // The end of input is first, so it is never among those left out.
    List<String> shown =
        tokens.stream()
            .limit(MOST_IN_A_SET)
            .mapToObj(token -> display(grammar.vocabulary().get(token)))
            .toList();
    int more = tokens.cardinality() - shown.size();
    return new Card.Fact(
        label, shown, more > 0 ? "and " + more + " more" : shown.isEmpty() ? "none" : "");
  }

  private static String display(Terminal token) {
    int others = token.characters().size() - 1;
    return others > 0 ? token.display() + " (and " + others + " alike)" : token.display();
  }

  private static Optional<Card.Fact> example(Grammar grammar, int rule, Budget budget) {
    Shortest shortest = grammar.cfg().shortest();
    if (shortest.length(rule) > LONGEST_EXAMPLE) {
      return Optional.of(
          Card.Fact.of("Shortest example", "more than " + LONGEST_EXAMPLE + " tokens"));
    }
    Ints whole = shortest.word(Ints.of(rule));
    Ints word = Ints.of(whole.stream().takeWhile(token -> token != Terminal.END).toArray());
    if (whole.from(word.size()).stream().anyMatch(token -> token != Terminal.END)
        || word.stream()
            .anyMatch(
                token -> grammar.vocabulary().get(token).kind() == Terminal.Kind.PLACEHOLDER)) {
      return Optional.empty();
    }
    if (word.size() == 0) {
      return Optional.of(Card.Fact.of("Shortest example", "the empty text"));
    }
    return Optional.of(
        spelled(grammar, budget, (speller, part) -> speller.spell(word, part).found())
            .map(text -> new Card.Fact("Shortest example", List.of(text), ""))
            .orElseGet(
                () ->
                    new Card.Fact(
                        "Shortest example, as tokens",
                        List.of(String.join(" ", grammar.vocabulary().spell(word))),
                        "")));
  }

  private static List<Card.Fact> tokenFacts(Grammar grammar, Terminal token, Budget budget) {
    if (token.id() == Terminal.END) {
      return List.of(Card.Fact.of("Token", "the end of input"));
    }
    if (token.kind() == Terminal.Kind.HIDDEN) {
      return List.of(Card.Fact.of("Token", "the parser never sees it"));
    }
    if (!grammar.lexer().exists()) {
      return List.of(new Card.Fact("Token", List.of(token.display()), ""));
    }
    return spelled(
            grammar,
            budget,
            (speller, part) -> speller.lexemes(token.id(), part).stream().findFirst())
        .map(text -> new Card.Fact("Example", List.of(text), ""))
        .stream()
        .toList();
  }
}
