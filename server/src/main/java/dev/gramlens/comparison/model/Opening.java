package dev.gramlens.comparison.model;

import dev.gramlens.core.Budget;
import java.util.Optional;

/** Work on a question that comes before the usual methods, and may make them unnecessary. */
public interface Opening {
  Opening NONE = (question, budget) -> Optional.empty();

  /** A certain verdict, if it reaches one. It does not throw when the budget runs out. */
  Optional<Verdict> decide(Question question, Budget budget);
}
