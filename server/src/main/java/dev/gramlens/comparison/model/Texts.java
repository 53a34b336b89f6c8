package dev.gramlens.comparison.model;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.lexing.Lexer;
import java.util.List;

/** The link between letters and text, where both sides have a lexer. */
public interface Texts {
  Both<Lexer> lexers();

  /** Whether the letter pairs tokens by name, because no lexer rule produces one of them. */
  boolean isByName(int letter);

  /** Texts that a side may read as the word, the most likely first. None of them is checked. */
  List<String> candidates(Ints word, Side side, Budget budget);
}
