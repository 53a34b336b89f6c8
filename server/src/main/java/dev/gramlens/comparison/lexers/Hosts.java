package dev.gramlens.comparison.lexers;

import static java.util.Objects.requireNonNull;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.core.Limits;
import dev.gramlens.core.Span;
import dev.gramlens.grammar.Acceptor;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.Production;
import dev.gramlens.lexing.Lexer;
import dev.gramlens.lexing.Token;
import dev.gramlens.lexing.spelling.Intersection;
import dev.gramlens.lexing.spelling.Speller;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The sentences of one grammar that can take in a text: those that have its tokens in a row. */
final class Hosts {
  private static final int MOST = 300;

  /** A sentence, its text, and where each token stands in that. */
  record Host(Ints word, String text, List<Span> spans) {}

  private record Places(Cfg cfg, List<Cfg.Use> uses) {}

  private final Cfg language;
  private final Lexer lexer;
  private final Speller speller;
  private final Map<Ints, Places> places = new HashMap<>();
  private final Map<Ints, Optional<Host>> spelled = new HashMap<>();

  Hosts(Grammar grammar, Cfg language, Budget budget) {
    lexer = Lexer.of(grammar);
    speller = Speller.of(grammar);
    this.language = speller.restrict(language, budget);
  }

  /** How many sentences {@link #get} can try for the tokens. */
  int count(Ints tokens, Budget budget) {
    Places found = places.computeIfAbsent(tokens, key -> find(tokens, budget));
    return found.cfg().shortest().isProductive(found.cfg().start()) ? found.uses().size() + 1 : 0;
  }

  /** Short sentences come first. Empty if this one has no text. */
  Optional<Host> get(Ints tokens, int index, Budget budget) {
    Places found = requireNonNull(places.get(tokens));
    Cfg cfg = found.cfg();
    Ints form = Ints.of(cfg.start());
    if (index > 0) {
      Production production = found.uses().get(index - 1).production();
      form = cfg.contexts().of(production.head()).around(production.body());
    }
    return cfg.shortest().length(form) > Limits.SENTENCE_TOKENS
        ? Optional.empty()
        : spelled.computeIfAbsent(cfg.shortest().word(form), word -> spell(word, budget));
  }

  private Optional<Host> spell(Ints word, Budget budget) {
    return speller
        .spell(word, budget)
        .found()
        .map(
            text ->
                new Host(
                    word,
                    text,
                    lexer.tokens(text, budget).stream()
                        .filter(Token::isVisible)
                        .map(Token::span)
                        .toList()));
  }

  private Places find(Ints tokens, Budget budget) {
    if (tokens.isEmpty()) {
      // The best use of every token comes before the second best of any.
      List<List<Cfg.Use>> byTerminal =
          IntStream.range(0, language.terminalCount())
              .mapToObj(terminal -> uses(language, terminal))
              .toList();
      return new Places(
          language,
          IntStream.range(0, MOST)
              .boxed()
              .flatMap(
                  rank ->
                      byTerminal.stream()
                          .filter(uses -> rank < uses.size())
                          .map(uses -> uses.get(rank))
                          .sorted(byLength(language)))
              .limit(MOST)
              .toList());
    }
    Cfg cfg = tokens.size() == 1 ? language : Intersection.of(language, containing(tokens), budget);
    return new Places(cfg, uses(cfg, tokens.get(0)));
  }

  private static List<Cfg.Use> uses(Cfg cfg, int terminal) {
    return cfg.usesOf(terminal).stream()
        .filter(
            use ->
                cfg.contexts().isUseful(use.production().head())
                    && cfg.shortest().isProductive(use.production()))
        .sorted(byLength(cfg))
        .limit(MOST)
        .toList();
  }

  private static Comparator<Cfg.Use> byLength(Cfg cfg) {
    return Comparator.comparingInt(
        use ->
            cfg.contexts().cost(use.production().head())
                + cfg.shortest().length(use.production().body()));
  }

  /** A state counts how many of the tokens were just read. The last one is never left. */
  private Acceptor containing(Ints tokens) {
    return new Acceptor(
        IntStream.rangeClosed(0, tokens.size())
            .mapToObj(
                state ->
                    new Acceptor.State(
                        state == tokens.size(),
                        IntStream.range(0, language.terminalCount())
                            .mapToObj(
                                terminal ->
                                    new Acceptor.Move(terminal, after(tokens, state, terminal)))
                            .toList()))
            .toList());
  }

  private static int after(Ints tokens, int state, int terminal) {
    if (state == tokens.size()) {
      return state;
    }
    Ints read = tokens.slice(0, state).append(terminal);
    while (!read.equals(tokens.slice(0, read.size()))) {
      read = read.from(1);
    }
    return read.size();
  }
}
