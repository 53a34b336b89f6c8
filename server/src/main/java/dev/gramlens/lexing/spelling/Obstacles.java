package dev.gramlens.lexing.spelling;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.core.Words;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.LexerSpec;
import dev.gramlens.grammar.Terminal;
import dev.gramlens.lexing.Modes;
import dev.gramlens.lexing.Outcome;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Says why some tokens have no text. */
final class Obstacles {
  private static final int MOST_MODES = 3;

  private final Grammar grammar;
  private final Lexicon lexicon;

  Obstacles(Grammar grammar, Lexicon lexicon) {
    this.grammar = grammar;
    this.lexicon = lexicon;
  }

  /** For a token that has no text in any place. */
  Spelling.Missing ofToken(Ints word, int position, Budget budget) {
    Terminal terminal = grammar.vocabulary().get(word.get(position));
    BiFunction<Spelling.Reason, String, Spelling.Missing> missing =
        (reason, why) -> new Spelling.Missing(reason, position, terminal.display() + " " + why);
    List<Integer> modes = modesWith(terminal.id(), budget);
    if (!modes.isEmpty()) {
      return missing.apply(
          Spelling.Reason.WRONG_MODE,
          "is read only in " + names(modes) + ", which no lexer command leads to");
    }
    if (terminal.kind() == Terminal.Kind.HIDDEN) {
      return missing.apply(
          Spelling.Reason.HIDDEN,
          "is skipped or sent to another channel, so the parser never sees it");
    }
    if (grammar.lexer().entries().stream().anyMatch(entry -> emits(entry, terminal))) {
      return missing.apply(
          Spelling.Reason.SHADOWED,
          "wins on no text that was tried: other lexer rules match first");
    }
    return terminal.kind() == Terminal.Kind.DEFINED && hasCode()
        ? missing.apply(
            Spelling.Reason.EMITTED_BY_CODE,
            "comes from no lexer rule; only the lexer's own code can emit it")
        : missing.apply(Spelling.Reason.ONLY_DECLARED, "comes from no lexer rule");
  }

  /**
   * For a search that spelled {@code spelled} tokens, after which the lexer was in one of some
   * modes.
   */
  Spelling.Missing ofPlace(Ints word, int spelled, Set<Integer> modes, Budget budget) {
    if (spelled == word.size()) {
      return new Spelling.Missing(
          Spelling.Reason.FUSES,
          Math.max(0, spelled - 1),
          "the lexer reads the last token together with the end of input");
    }
    String token = grammar.vocabulary().get(word.get(spelled)).display();
    String place =
        spelled == 0
            ? "at the start"
            : "after " + grammar.vocabulary().get(word.get(spelled - 1)).display();
    List<Outcome> outcomes =
        modes.stream()
            .flatMap(mode -> lexicon.mode(mode, budget).emitting(word.get(spelled)).stream())
            .toList();
    if (outcomes.isEmpty()) {
      return new Spelling.Missing(
          Spelling.Reason.WRONG_MODE,
          spelled,
          token
              + " is read only in "
              + names(modesWith(word.get(spelled), budget))
              + ", but "
              + place
              + " the lexer is in "
              + names(modes));
    }
    if (lexicon.modeNames().size() > 1
        && outcomes.stream().allMatch(outcome -> Modes.INITIAL.after(outcome).isEmpty())) {
      return new Spelling.Missing(
          Spelling.Reason.WRONG_MODE,
          spelled,
          token + " leaves a mode, which the lexer cannot do " + place);
    }
    return new Spelling.Missing(
        Spelling.Reason.FUSES,
        spelled,
        token
            + " "
            + place
            + " runs together with the text before it, and the lexer drops nothing that could"
            + " separate them");
  }

  private List<Integer> modesWith(int terminal, Budget budget) {
    return IntStream.range(0, lexicon.modeNames().size())
        .filter(mode -> !lexicon.mode(mode, budget).emitting(terminal).isEmpty())
        .boxed()
        .toList();
  }

  private String names(Collection<Integer> modes) {
    return "mode "
        + Words.list(modes.stream().map(lexicon.modeNames()::get).toList(), MOST_MODES, "or");
  }

  private static boolean emits(LexerSpec.Entry entry, Terminal terminal) {
    List<String> types =
        entry.rule().body().all(Expr.Note.class).stream()
            .filter(note -> note.kind() == Expr.Note.Kind.TYPE)
            .map(Expr.Note::argument)
            .toList();
    return types.contains(terminal.name())
        || (types.isEmpty() && entry.terminal() == terminal.id());
  }

  private boolean hasCode() {
    return grammar.lexer().hasSuperClass()
        || grammar.lexer().entries().stream()
            .anyMatch(entry -> entry.rule().has(Expr.Note.Kind.ACTION));
  }
}
