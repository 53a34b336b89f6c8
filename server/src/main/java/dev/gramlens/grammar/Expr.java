package dev.gramlens.grammar;

import dev.gramlens.core.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.antlr.v4.runtime.misc.IntervalSet;

/**
 * The body of a rule, or a part of one. Readers keep its depth within {@link Limits#NESTING}, so
 * code may recurse on it.
 */
public sealed interface Expr {
  Span span();

  /** The same expression, {@code distance} characters further on in the text. */
  Expr moved(int distance);

  default List<? extends Expr> children() {
    return List.of();
  }

  /** Visits this expression and all its parts, in the order of the text. */
  default void walk(Consumer<Expr> visitor) {
    visitor.accept(this);
    for (Expr child : children()) {
      child.walk(visitor);
    }
  }

  /** The parts of the given type, this expression included, in the order of the text. */
  default <T extends Expr> List<T> all(Class<T> type) {
    List<T> found = new ArrayList<>();
    walk(
        part -> {
          if (type.isInstance(part)) {
            found.add(type.cast(part));
          }
        });
    return found;
  }

  /** Whether every way through this expression passes a name that meets the test. */
  default boolean needs(Predicate<Name> test) {
    if (this instanceof Choice) {
      return children().stream().allMatch(alternative -> alternative.needs(test));
    }
    if (this instanceof Sequence
        || this instanceof Marked
        || (this instanceof Repeat repeat && repeat.times() == Repeat.Times.AT_LEAST_ONCE)) {
      return children().stream().anyMatch(item -> item.needs(test));
    }
    return this instanceof Name name && test.test(name);
  }

  private static List<Expr> allMoved(List<Expr> parts, int distance) {
    List<Expr> moved = new ArrayList<>(parts.size());
    for (Expr part : parts) {
      moved.add(part.moved(distance));
    }
    return moved;
  }

  /** A rule or a token, by name. */
  record Name(String name, Span span) implements Expr {
    @Override
    public Name moved(int distance) {
      return new Name(name, span.moved(distance));
    }
  }

  /** A quoted string, with its escapes decoded. */
  record Literal(String text, Span span) implements Expr {
    @Override
    public Literal moved(int distance) {
      return new Literal(text, span.moved(distance));
    }
  }

  /**
   * One code point of a set. Nothing may change the sets.
   *
   * @param inEitherCase the set in a lexer that ignores case, which depends on how its ranges are
   *     written
   */
  record Characters(IntervalSet set, IntervalSet inEitherCase, Span span) implements Expr {
    public Characters(IntervalSet set, Span span) {
      this(set, set, span);
    }

    @Override
    public Characters moved(int distance) {
      return new Characters(set, inEitherCase, span.moved(distance));
    }
  }

  /** Any one token, or in a lexer rule any one character, that is none of {@code excluded}. */
  record AnyBut(List<Expr> excluded, Span span) implements Expr {
    @Override
    public AnyBut moved(int distance) {
      return new AnyBut(allMoved(excluded, distance), span.moved(distance));
    }

    @Override
    public List<Expr> children() {
      return excluded;
    }
  }

  /**
   * What {@code base} matches and {@code excluded} does not.
   *
   * @param exact that language, where linking has found it; otherwise this is like an {@link
   *     Opaque}
   */
  record Difference(Expr base, Expr excluded, Optional<Acceptor> exact, Span span) implements Expr {
    public Difference(Expr base, Expr excluded, Span span) {
      this(base, excluded, Optional.empty(), span);
    }

    @Override
    public Difference moved(int distance) {
      return new Difference(
          base.moved(distance), excluded.moved(distance), exact, span.moved(distance));
    }

    @Override
    public List<Expr> children() {
      return List.of(base, excluded);
    }
  }

  /** One alternative. */
  record Sequence(List<Expr> items, Span span) implements Expr {
    @Override
    public Sequence moved(int distance) {
      return new Sequence(allMoved(items, distance), span.moved(distance));
    }

    @Override
    public List<Expr> children() {
      return items;
    }

    /** The items that match input. */
    public List<Expr> matchingItems() {
      return items.stream().filter(item -> !(item instanceof Note)).toList();
    }

    public Optional<Note> note(Note.Kind kind) {
      for (Expr item : items) {
        if (item instanceof Note note && note.kind() == kind) {
          return Optional.of(note);
        }
      }
      return Optional.empty();
    }
  }

  /** The body of a rule, or a group in brackets. */
  record Choice(List<Sequence> alternatives, Span span) implements Expr {
    @Override
    public Choice moved(int distance) {
      List<Sequence> moved = new ArrayList<>(alternatives.size());
      for (Sequence alternative : alternatives) {
        moved.add(alternative.moved(distance));
      }
      return new Choice(moved, span.moved(distance));
    }

    @Override
    public List<Sequence> children() {
      return alternatives;
    }
  }

  /** {@code ?}, {@code *} or {@code +}. */
  record Repeat(Expr body, Times times, boolean greedy, Span span) implements Expr {
    /** How often the body is matched. */
    public enum Times {
      AT_MOST_ONCE,
      ANY,
      AT_LEAST_ONCE;

      public static Times of(char operator) {
        return operator == '?' ? AT_MOST_ONCE : operator == '*' ? ANY : AT_LEAST_ONCE;
      }
    }

    @Override
    public Repeat moved(int distance) {
      return new Repeat(body.moved(distance), times, greedy, span.moved(distance));
    }

    @Override
    public List<Expr> children() {
      return List.of(body);
    }
  }

  /** An item with a tree operator: {@code ^} makes it the root, {@code !} drops it. */
  record Marked(Expr operand, boolean root, Span span) implements Expr {
    @Override
    public Marked moved(int distance) {
      return new Marked(operand.moved(distance), root, span.moved(distance));
    }

    @Override
    public List<Expr> children() {
      return List.of(operand);
    }
  }

  /** Something in an alternative that matches no input. */
  record Note(Kind kind, String argument, Span span) implements Expr {
    /** What the note says. Those from SKIP on are lexer commands. */
    public enum Kind {
      ACTION,
      PREDICATE,
      /** {@code name=} before an item. */
      LABEL,
      /** {@code name+=} before an item. */
      LIST_LABEL,
      /** {@code # Name} at the end of an alternative. */
      ALTERNATIVE_LABEL,
      /** The alternative's tree is not the one that its marks describe. */
      REWRITE,
      /** A name in a syntactic predicate or a rewrite rule, which counts as used. */
      MENTION,
      /** The rule's parser tries alternatives where lookahead does not decide. */
      BACKTRACKING,
      RIGHT_ASSOCIATIVE,
      PRECEDENCE,
      SKIP,
      MORE,
      TYPE,
      CHANNEL,
      MODE,
      PUSH_MODE,
      POP_MODE
    }

    public boolean isLabel() {
      return kind == Kind.LABEL || kind == Kind.LIST_LABEL || kind == Kind.ALTERNATIVE_LABEL;
    }

    @Override
    public Note moved(int distance) {
      return new Note(kind, argument, span.moved(distance));
    }
  }

  /**
   * A part whose language is not known, such as a rule with a syntax error. It stands for a token
   * of its own, so the rest of the grammar can be checked, but no verdict may rest on it.
   *
   * @param mentions the names and literals inside it, which count as used
   */
  record Opaque(List<Expr> mentions, Span span) implements Expr {
    @Override
    public Opaque moved(int distance) {
      return new Opaque(allMoved(mentions, distance), span.moved(distance));
    }

    @Override
    public List<Expr> children() {
      return mentions;
    }
  }
}
