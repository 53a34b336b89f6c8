package dev.gramlens.lexing;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Span;
import dev.gramlens.grammar.Terminal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Runs a grammar's lexer rules as ANTLR does: the longest match wins, and of equals the first rule.
 *
 * <p>Where ANTLR's lexer would crash or never end, this one reports an error and goes on: on a
 * {@code popMode} with nothing to pop, and where rules match the empty text over and over.
 */
final class RuleLexer implements Lexer {
  private final LexerAutomaton automaton;

  private final Modes initial;

  RuleLexer(LexerAutomaton automaton, Modes initial) {
    this.initial = initial;
    this.automaton = automaton;
  }

  @Override
  public List<Token> tokens(String text, Budget budget) {
    return new Run(text, budget).all();
  }

  /** Without an outcome, {@code end} is just after the character on which the last rule failed. */
  private record Match(@Nullable Outcome outcome, int end) {}

  /** The reading of one text. */
  private final class Run {
    private final String text;
    private final Budget budget;
    private final List<Token> tokens = new ArrayList<>();
    private Modes modes = initial;
    private int at;

    /** Before {@link #at} while {@code more} has left text pending. */
    private int tokenStart;

    private boolean hidden;
    private boolean ended;

    Run(String text, Budget budget) {
      this.text = text;
      this.budget = budget;
    }

    List<Token> all() {
      while (!ended) {
        advance();
      }
      if (tokenStart < text.length()) {
        tokens.add(Token.skipped(tokenStart, text.length()));
      }
      return tokens;
    }

    /** Matches until a character is consumed. Empty matches help only by changing the mode. */
    private void advance() {
      int from = at;
      int count = tokens.size();
      int start = tokenStart;
      Modes before = modes;
      int patience = (modes.depth() + 2) * automaton.modes().size();
      while (at == from && !ended && patience-- > 0) {
        apply(longestMatch());
      }
      if (at == from && !ended) {
        tokens.subList(count, tokens.size()).clear();
        tokenStart = start;
        modes = before;
        at = from == text.length() ? from : text.offsetByCodePoints(from, 1);
        finish(Token.error(tokenStart, at));
      }
    }

    private Match longestMatch() {
      LexerAutomaton.State state = automaton.start(modes.current(), budget);
      Outcome best = state.winner().orElse(null);
      int bestEnd = at;
      int end = at;
      while (end < text.length()) {
        budget.poll();
        int character = text.codePointAt(end);
        end += Character.charCount(character);
        state = state.next(character, budget);
        if (state.isDead()) {
          break;
        }
        if (state.winner().isPresent()) {
          best = state.winner().get();
          bestEnd = end;
        }
      }
      Optional<Outcome> atEnd = state.isDead() ? Optional.empty() : state.atEnd(budget).winner();
      return atEnd.isPresent()
          ? new Match(atEnd.get(), end)
          : new Match(best, best == null ? end : bestEnd);
    }

    private void apply(Match match) {
      Outcome outcome = match.outcome();
      if (outcome == null && at == text.length()) {
        // ANTLR drops pending text here without a word.
        ended = true;
        return;
      }
      at = match.end();
      Optional<Modes> next = outcome == null ? Optional.empty() : modes.after(outcome);
      if (outcome == null || next.isEmpty()) {
        finish(Token.error(tokenStart, at));
        return;
      }
      modes = next.get();
      hidden = outcome.channel().hides(hidden);
      if (outcome.effect() == Outcome.Effect.SKIP) {
        finish(Token.skipped(tokenStart, at));
      } else if (outcome.effect() == Outcome.Effect.EMIT) {
        emit(outcome.terminal());
      }
    }

    private void emit(int terminal) {
      if (terminal == Terminal.END) {
        ended = true;
      } else if (terminal == Token.NO_TERMINAL) {
        finish(Token.error(tokenStart, at));
      } else {
        finish(
            new Token(
                hidden ? Token.Kind.HIDDEN : Token.Kind.VISIBLE,
                terminal,
                new Span(tokenStart, at)));
      }
    }

    private void finish(Token token) {
      tokens.add(token);
      tokenStart = at;
      hidden = false;
      ended = at == text.length();
    }
  }
}
