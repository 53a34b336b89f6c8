package dev.gramlens.lexing.spelling;

import static java.util.Objects.requireNonNull;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Expr;
import dev.gramlens.lexing.Outcome;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Searches for a text with given tokens, a lexeme at a time, and backtracks where it is stuck.
 *
 * <p>A move appends a lexeme of the next token, or one that the parser does not see: a separator, a
 * switch of mode, or a beginning that {@code more} keeps. Moves at the furthest token go first, and
 * of those the one that reads best. What can follow a text depends only on its {@link Seam}, so
 * each seam is tried once at each token.
 */
final class TextSearch {
  /** Dropped lexemes can push modes without end, so only this many may stand between two tokens. */
  private static final int MOST_DROPPED = 6;

  // What each blemish costs. The order matters, and the amounts hardly do.
  private static final int SPACE = 1;
  private static final int UNUSUAL_SPACE = 2;
  private static final int MISSING_SPACE = 4;
  private static final int OTHER_WHITE_SPACE = 8;
  private static final int LESSER_LEXEME = 10;
  private static final int COMMENT = 200;

  /** The lexemes to try for an outcome, the preferred one first. */
  interface Choices {
    /** {@code index} is that of the token in the sentence, or -1 for a lexeme that is dropped. */
    List<Lexeme> of(Seam seam, Outcome outcome, int index);
  }

  /** A text that has the first {@code index} tokens, and then {@code dropped} other lexemes. */
  private record Draft(
      @Nullable Draft before,
      String last,
      boolean lastIsName,
      Seam seam,
      int index,
      int dropped,
      int cost) {
    boolean endsInSpace() {
      return dropped > 0 && last.equals(" ");
    }
  }

  private record Move(Draft from, Lexeme lexeme, boolean isName, int cost, int order) {}

  private record Visit(int index, Seam seam, boolean endsInSpace) {}

  private final Lexicon lexicon;
  private final Ints word;
  private final Choices choices;
  private final Budget budget;
  private final Set<Visit> visited = new HashSet<>();
  private final PriorityQueue<Move> moves =
      new PriorityQueue<>(
          Comparator.<Move>comparingInt(move -> -move.from().index())
              .thenComparingInt(Move::cost)
              .thenComparingInt(Move::order));
  private int offered;
  private int furthest;
  private final Set<Integer> furthestModes = new TreeSet<>();

  TextSearch(Lexicon lexicon, Ints word, Choices choices, Budget budget) {
    this.lexicon = lexicon;
    this.word = word;
    this.choices = choices;
    this.budget = budget;
  }

  /** The first complete text that passes the check. */
  Optional<String> find(Predicate<String> check) {
    Optional<Draft> next = Optional.of(new Draft(null, "", false, Seam.START, 0, 0, 0));
    for (; next.isPresent(); next = nextDraft()) {
      Draft draft = next.get();
      if (draft.index() == word.size() && !draft.seam().unfinished()) {
        Optional<String> text = Optional.of(text(draft)).filter(check);
        if (text.isPresent()) {
          return text;
        }
      }
      if (!draft.seam().ended()) {
        noteProgress(draft);
        offerMoves(draft);
      }
    }
    return Optional.empty();
  }

  /** The most tokens that any text had. */
  int furthest() {
    return furthest;
  }

  /** The modes that the lexer could be in after those tokens. */
  Set<Integer> furthestModes() {
    return furthestModes;
  }

  private Optional<Draft> nextDraft() {
    while (!moves.isEmpty()) {
      budget.spend(10);
      Move move = moves.remove();
      Optional<Draft> draft =
          move.from().seam().after(move.lexeme(), budget).map(seam -> made(move, seam));
      if (draft.isPresent()
          && visited.add(
              new Visit(draft.get().index(), draft.get().seam(), draft.get().endsInSpace()))) {
        return draft;
      }
    }
    return Optional.empty();
  }

  private static Draft made(Move move, Seam seam) {
    Draft from = move.from();
    String text = move.lexeme().text();
    return from.seam().shows(move.lexeme().outcome())
        ? new Draft(from, text, move.isName(), seam, from.index() + 1, 0, 0)
        : new Draft(from, text, false, seam, from.index(), from.dropped() + 1, move.cost());
  }

  private void noteProgress(Draft draft) {
    if (draft.index() > furthest) {
      furthest = draft.index();
      furthestModes.clear();
    }
    if (draft.index() == furthest) {
      furthestModes.add(draft.seam().modes().current());
    }
  }

  private void offerMoves(Draft draft) {
    Seam seam = draft.seam();
    Lexicon.Mode mode = lexicon.mode(seam.modes().current(), budget);
    if (draft.index() < word.size()) {
      for (Outcome outcome : mode.emitting(word.get(draft.index()))) {
        if (seam.shows(outcome)) {
          offer(
              draft, choices.of(seam, outcome, draft.index()), lexeme -> layoutCost(draft, lexeme));
        }
      }
    }
    if (draft.dropped() < MOST_DROPPED) {
      for (Outcome outcome : seam.hidden() ? mode.best().keySet() : mode.silent()) {
        if (!seam.shows(outcome)) {
          offer(draft, choices.of(seam, outcome, -1), lexeme -> droppingCost(draft, lexeme));
        }
      }
    }
  }

  private void offer(Draft draft, List<Lexeme> lexemes, ToIntFunction<Lexeme> cost) {
    budget.spend(4L * lexemes.size());
    for (int rank = 0; rank < lexemes.size(); rank++) {
      Lexeme lexeme = lexemes.get(rank);
      boolean isName = lexemes.size() > 1 && Layout.isWord(lexeme.text());
      moves.add(
          new Move(
              draft,
              lexeme,
              isName,
              draft.cost() + rank * LESSER_LEXEME + cost.applyAsInt(lexeme),
              offered++));
    }
  }

  private static int droppingCost(Draft draft, Lexeme lexeme) {
    if (lexeme.outcome().effect() == Outcome.Effect.MORE) {
      return LESSER_LEXEME + layoutCost(draft, lexeme);
    }
    if (lexeme.text().equals(" ")
        && lexeme.outcome().modeChanges().isEmpty()
        && draft.dropped() == 0) {
      return SPACE;
    }
    return lexeme.text().isBlank() ? OTHER_WHITE_SPACE : COMMENT + lexeme.cost();
  }

  private static int layoutCost(Draft draft, Lexeme lexeme) {
    boolean spaced = draft.endsInSpace();
    Draft left = spaced ? requireNonNull(draft.before()) : draft;
    // A mode's delimiters hug what they enclose, as in <a>.
    int depth = left.seam().modes().depth();
    boolean opens = left.before() != null && left.before().seam().modes().depth() < depth;
    boolean closes =
        lexeme.outcome().modeChanges().stream()
            .anyMatch(change -> change.kind() == Expr.Note.Kind.POP_MODE);
    boolean hugs =
        (opens && !Layout.isWord(left.last())) || (closes && !Layout.isWord(lexeme.text()));
    boolean wanted =
        !hugs
            && !left.seam().unfinished()
            && Layout.wantsSpace(left.last(), left.lastIsName(), lexeme.text());
    return wanted == spaced ? 0 : wanted ? MISSING_SPACE : UNUSUAL_SPACE;
  }

  private static String text(Draft whole) {
    Deque<String> lexemes = new ArrayDeque<>();
    for (Draft draft = whole; draft != null; draft = draft.before()) {
      lexemes.addFirst(draft.last());
    }
    return String.join("", lexemes);
  }
}
