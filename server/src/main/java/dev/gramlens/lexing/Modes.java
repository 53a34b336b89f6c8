package dev.gramlens.lexing;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A lexer's current mode, on top of those that {@code pushMode} has saved. Immutable, and fit to be
 * a key.
 */
public final class Modes {
  public static final Modes INITIAL = new Modes(0, null);

  static final int UNKNOWN = -1;

  private final int current;
  private final @Nullable Modes saved;
  private final int depth;
  private final int hash;

  private Modes(int current, @Nullable Modes saved) {
    this.current = current;
    this.saved = saved;
    depth = saved == null ? 0 : saved.depth + 1;
    hash = 31 * Objects.hashCode(saved) + current + 1;
  }

  /** As if the default mode had pushed the given one. */
  public static Modes within(int mode) {
    return new Modes(mode, INITIAL);
  }

  /** An index into {@link LexerAutomaton#modes}. */
  public int current() {
    return current;
  }

  /** The number of saved modes. */
  public int depth() {
    return depth;
  }

  /**
   * The modes after a match; empty where ANTLR fails, on an unknown mode or with nothing to pop.
   */
  public Optional<Modes> after(Outcome outcome) {
    Modes modes = this;
    for (Outcome.ModeChange change : outcome.modeChanges()) {
      modes =
          switch (change.kind()) {
            case PUSH_MODE -> new Modes(change.mode(), modes);
            case POP_MODE -> modes.saved;
            default -> new Modes(change.mode(), modes.saved);
          };
      if (modes == null || modes.current == UNKNOWN) {
        return Optional.empty();
      }
    }
    return Optional.of(modes);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof Modes modes) || depth != modes.depth) {
      return false;
    }
    for (Modes left = this, right = modes;
        left != null && right != null;
        left = left.saved, right = right.saved) {
      if (left.current != right.current) {
        return false;
      }
    }
    return true;
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
