package dev.gramlens.comparison.lexers;

import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Counterexample;
import dev.gramlens.comparison.model.Method;
import dev.gramlens.comparison.model.Question;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.comparison.model.Verdict;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.core.Span;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.lexing.Lexer;
import dev.gramlens.lexing.LexerAutomaton;
import dev.gramlens.lexing.Modes;
import dev.gramlens.lexing.Token;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Refutes with the texts that two lexers match differently. Each side reads a {@link Seed} as some
 * tokens. The seed is put in their place in sentences of that side, or between tokens if it has
 * none, and both sides lex and parse the result. Every seed gets its shortest sentence before any
 * gets a longer one.
 */
public final class SeedSearch implements Method {
  /** Of the seeds that both sides read as the same tokens, this many are tried. */
  private static final int ALIKE = 3;

  private static final int MOST_TOKENS = 6;
  private static final int MOST_SPOTS = 40;

  /**
   * A text, the tokens that a side reads it as, and the number of the next sentence to put it in.
   */
  private record Trial(String text, Side side, Ints tokens, int host) {}

  private final Question question;
  private final Both<Grammar> grammars;
  private final Both<Cfg> languages;
  private final Deque<Seed> seeds;
  private final Map<Record, Integer> readings = new HashMap<>();
  private final Map<Side, Hosts> hosts = new EnumMap<>(Side.class);
  private final Set<String> tried = new HashSet<>();
  // Sentences for several tokens in a row are costly to find, so those trials start later.
  private final Queue<Trial> trials =
      new PriorityQueue<>(
          Comparator.<Trial>comparingInt(
                  trial -> trial.host() + Math.max(0, trial.tokens().size() - 1))
              .thenComparingInt(trial -> trial.text().length()));

  /** Takes each side's language over its own terminals. */
  public SeedSearch(
      Question question, Both<Grammar> grammars, Both<Cfg> languages, List<Seed> seeds) {
    this.question = question;
    this.grammars = grammars;
    this.languages = languages;
    this.seeds = new ArrayDeque<>(seeds);
    // A changed mode shows only later in a text, so plain sentences are tried too.
    this.seeds.add(new Seed(Both.of(side -> Modes.INITIAL.current()), ""));
  }

  @Override
  public Verdict search(Budget budget) {
    budget.report("trying texts that the lexers read differently");
    // Work leaves a queue only when it is done, since the turn may end at any step.
    while (!seeds.isEmpty()) {
      plan(seeds.element(), budget);
      seeds.remove();
    }
    while (!trials.isEmpty()) {
      Trial trial = trials.element();
      Hosts own =
          hosts.computeIfAbsent(
              trial.side(), side -> new Hosts(grammars.get(side), languages.get(side), budget));
      boolean hasHost = trial.host() < own.count(trial.tokens(), budget);
      Optional<Counterexample> found =
          hasHost
              ? own.get(trial.tokens(), trial.host(), budget)
                  .flatMap(host -> plant(trial, host, budget))
              : Optional.empty();
      if (found.isPresent()) {
        return new Verdict.Different("lexers", found.get());
      }
      trials.remove();
      if (hasHost) {
        trials.add(new Trial(trial.text(), trial.side(), trial.tokens(), trial.host() + 1));
      }
    }
    return new Verdict.Unknown();
  }

  private void plan(Seed seed, Budget budget) {
    Both<List<Token>> tokens =
        Both.of(
            side ->
                Lexer.inMode(grammars.get(side), seed.modes().get(side))
                    .tokens(seed.text(), budget));
    Both<List<String>> reading =
        tokens.map(
            list -> list.stream().map(token -> token.kind() + " " + token.terminal()).toList());
    if (readings.merge(new Both<>(seed.modes(), reading), 1, Integer::sum) > ALIKE) {
      return;
    }
    for (Side side : Side.values()) {
      Ints word = Token.word(tokens.get(side));
      if (question.requirement().forbidsExtraIn(side)
          && word.size() <= MOST_TOKENS
          && tokens.get(side).stream().noneMatch(token -> token.kind() == Token.Kind.ERROR)
          && word.stream().noneMatch(terminal -> languages.get(side).usesOf(terminal).isEmpty())) {
        trials.add(new Trial(seed.text(), side, word, 0));
      }
    }
  }

  private Optional<Counterexample> plant(Trial trial, Hosts.Host host, Budget budget) {
    for (Span spot : spots(trial, host).limit(MOST_SPOTS).toList()) {
      // White space may be needed to keep the seed from its neighbours, or to end a comment.
      for (String seed : List.of(trial.text(), " " + trial.text() + " ", trial.text() + "\n")) {
        String text =
            host.text().substring(0, spot.start()) + seed + host.text().substring(spot.end());
        budget.poll();
        Optional<Counterexample> found =
            tried.contains(text) ? Optional.empty() : question.confirm(text, budget);
        tried.add(text);
        if (found.isPresent()) {
          return found;
        }
      }
    }
    return Optional.empty();
  }

  /** The stretches of the host that the seed can replace. */
  private Stream<Span> spots(Trial trial, Hosts.Host host) {
    int size = trial.tokens().size();
    List<Span> spans = host.spans();
    if (size > 0) {
      return IntStream.rangeClosed(0, spans.size() - size)
          .filter(index -> host.word().slice(index, index + size).equals(trial.tokens()))
          .mapToObj(index -> spans.get(index).through(spans.get(index + size - 1)));
    }
    Stream<Span> gaps =
        IntStream.rangeClosed(0, trial.text().isEmpty() ? 0 : spans.size())
            .map(index -> spans.size() - index)
            .mapToObj(
                index ->
                    new Span(
                        index == 0 ? 0 : spans.get(index - 1).end(),
                        index == spans.size() ? host.text().length() : spans.get(index).start()));
    // Text that 'more' keeps belongs inside a token.
    boolean hasModes = LexerAutomaton.of(grammars.get(trial.side())).modes().size() > 1;
    return Stream.concat(
        gaps,
        spans.stream()
            .filter(span -> hasModes && span.end() > span.start() && !trial.text().isEmpty())
            .map(span -> host.text().offsetByCodePoints(span.end(), -1))
            .map(offset -> new Span(offset, offset)));
  }
}
