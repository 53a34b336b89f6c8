package dev.gramlens.service;

import com.carrotsearch.hppc.BitMixer;
import dev.gramlens.core.Budget;
import dev.gramlens.core.InputException;
import dev.gramlens.core.Lazy;
import dev.gramlens.core.Words;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Terminal;
import dev.gramlens.lexing.spelling.Speller;
import dev.gramlens.sentences.Cover;
import dev.gramlens.sentences.ShortestFirst;
import dev.gramlens.sentences.Trees;
import dev.gramlens.sentences.WordSource;
import dev.gramlens.workspace.Model;
import dev.gramlens.workspace.Snapshot;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One run of {@code grammar/generate}, a sentence at a time, so that the command can stream it. */
public final class Generation {
  /** Enough to look at the deadline before each sentence, as spelling one can be slow. */
  private static final int STEPS_PER_SENTENCE = 5000;

  private static final int MOST_REASONS = 5;

  private final Selection selection;
  private final Model model;
  private final Cfg language;
  private final Lazy<Trees> trees;
  private final Function<Budget, Optional<SentenceJson>> source;
  private final List<String> notes = new ArrayList<>();
  private @Nullable BigInteger indices;
  private boolean infinite;
  private boolean unfinished;
  private int given;
  private int withoutText;
  private final Set<String> whyNoText = new LinkedHashSet<>();

  /** Refuses bad parameters and a grammar with errors, by an {@link InputException}. */
  public Generation(Snapshot snapshot, GenerateRequest.Parameters params) {
    selection = Selection.of(params);
    model = snapshot.standalone(params.grammar());
    model.requireSound();
    language = model.language();
    trees = new Lazy<>(() -> new Trees(language));
    source =
        isEmpty()
            ? budget -> Optional.empty()
            : source(new Random(BitMixer.mix64(params.seedOrDefault())));
  }

  /** The next sentence. After it has given nothing, only {@link #result} may be called. */
  public Optional<SentenceJson> next(Budget budget) {
    try {
      return budget.enforce(() -> advance(budget));
    } catch (Budget.Exhausted stopped) {
      unfinished = true;
      notes.add(
          "Stopped after " + Words.count(given, "sentence") + ": " + stopped.getMessage() + ".");
      return Optional.empty();
    }
  }

  /** What is known at the end, around the sentences that the caller has kept. */
  public GenerateRequest.Result result(List<SentenceJson> sentences) {
    List<String> all = new ArrayList<>(Doubts.of(model));
    if (infinite && indices != null) {
      all.add(
          "A rule or a loop can repeat without matching a token, so there are infinitely many"
              + " trees. Indices and samples range over the "
              + indices
              + " left when such cycles are collapsed, which have the same sentences.");
    }
    if (withoutText > 0) {
      all.add(
          "No text was found for "
              + Words.count(withoutText, "sentence")
              + "; only the tokens are given.");
      whyNoText.forEach(why -> all.add("No text: " + why + "."));
    }
    if (selection.kind() != Selection.Kind.VARIED && selection.kind() != Selection.Kind.COVER) {
      usedClass().map(Generation::standsForClass).ifPresent(all::add);
    }
    all.addAll(notes);
    return new GenerateRequest.Result(
        sentences,
        infinite || indices == null ? null : indices.toString(),
        infinite,
        unfinished,
        all);
  }

  private Optional<SentenceJson> advance(Budget budget) {
    budget.spend(STEPS_PER_SENTENCE);
    if (indices == null && selection.length().isPresent()) {
      infinite = trees.get().count(selection.minLength(), budget).isEmpty();
      indices = trees.get().size(selection.minLength(), budget);
    }
    return given == selection.count() ? Optional.empty() : draw(budget);
  }

  private Optional<SentenceJson> draw(Budget budget) {
    Optional<SentenceJson> sentence = source.apply(budget);
    if (sentence.isPresent()) {
      given++;
      Optional.ofNullable(sentence.get().noText()).ifPresent(this::noteMissingText);
    } else if (isEmpty()) {
      notes.add(
          Words.quoted(model.start()) + " has no sentence at all; 'gramlens check' shows why.");
    } else if (selection.kind() != Selection.Kind.COVER) {
      notes.add(whyNoMore(budget));
    }
    return sentence;
  }

  private void noteMissingText(SentenceJson.NoText noText) {
    withoutText++;
    if (whyNoText.size() < MOST_REASONS) {
      whyNoText.add(noText.message());
    }
  }

  private String whyNoMore(Budget budget) {
    if (selection.kind() == Selection.Kind.VARIED) {
      return "No more sentences were found.";
    }
    int shortest = language.shortest().length(language.start());
    boolean isCutOff =
        selection.length().isEmpty() && !trees.get().endsBy(selection.maxLength(), budget);
    String scope =
        selection.length().isPresent()
            ? " of " + Words.count(selection.maxLength(), "token")
            : isCutOff ? " within the limit of " + selection.maxLength() + " tokens" : "";
    if (given > 0) {
      return "There are no more sentences"
          + scope
          + (usedClass().isPresent()
              ? ", apart from those with other characters of a class."
              : ".");
    }
    if (selection.kind() == Selection.Kind.INDEXED && !BigInteger.ZERO.equals(indices)) {
      throw new InputException(
          "no tree"
              + scope
              + " has this index"
              + (indices == null ? "" : "; the last is " + indices.subtract(BigInteger.ONE)));
    }
    return "There is no sentence"
        + scope
        + "; the shortest has "
        + Words.count(shortest, "token")
        + ".";
  }

  /** A token of the sentences that stands for several characters. */
  private Optional<Terminal> usedClass() {
    return model.grammar().vocabulary().terminals().stream()
        .filter(token -> token.characters().size() > 1 && !language.usesOf(token.id()).isEmpty())
        .findFirst();
  }

  private static String standsForClass(Terminal token) {
    return "Characters that no rule tells apart are listed and counted as one: "
        + token.display()
        + " stands for "
        + InputErrorJson.describe(token)
        + ".";
  }

  private boolean isEmpty() {
    return !language.shortest().isProductive(language.start());
  }

  private Function<Budget, Optional<SentenceJson>> source(Random random) {
    return switch (selection.kind()) {
      case VARIED -> new DefaultSentences(model.grammar(), language, random)::next;
      case UNIFORM -> spelled(trees.get().sample(selection.minLength(), random));
      case INDEXED ->
          spelled(
              trees.get().from(selection.index(), selection.minLength(), selection.maxLength()));
      case SHORTEST ->
          spelled(new ShortestFirst(language, selection.minLength(), selection.maxLength()));
      case COVER -> spelled(new Cover(language));
    };
  }

  private Function<Budget, Optional<SentenceJson>> spelled(WordSource words) {
    Speller speller = Speller.of(model.grammar());
    return budget ->
        words
            .next(budget)
            .map(word -> SentenceJson.of(model.grammar(), word, speller.spell(word, budget)));
  }
}
