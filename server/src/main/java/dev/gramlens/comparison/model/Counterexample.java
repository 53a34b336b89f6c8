package dev.gramlens.comparison.model;

import dev.gramlens.core.Ints;
import dev.gramlens.parsing.ParseTree;
import dev.gramlens.parsing.Rejection;
import java.util.Optional;

/** A word that just one side accepts. Only {@link Question#confirm} makes one, by parsing it. */
public final class Counterexample {
  private final Question question;
  private final Ints word;
  private final Side acceptedBy;
  private final ParseTree.Branch tree;
  private final Rejection rejection;

  private final Optional<Reading> reading;

  Counterexample(
      Question question,
      Ints word,
      Side acceptedBy,
      ParseTree.Branch tree,
      Rejection rejection,
      Optional<Reading> reading) {
    this.reading = reading;
    this.question = question;
    this.word = word;
    this.acceptedBy = acceptedBy;
    this.tree = tree;
    this.rejection = rejection;
  }

  /** The question that has confirmed it. */
  public Question question() {
    return question;
  }

  /** The word, in letters of the shared alphabet. */
  public Ints word() {
    return word;
  }

  public Side acceptedBy() {
    return acceptedBy;
  }

  /** A tree on the accepting side, over that side's terminals. */
  public ParseTree.Branch tree() {
    return tree;
  }

  /**
   * The text that was lexed and parsed on both sides. It is the witness: another text with the same
   * tokens may show nothing. Empty if the lexers do not count, or the word has a token that no
   * lexer rule produces.
   */
  public Optional<Reading> reading() {
    return reading;
  }

  /** Where in the word the other side is stuck, and which of its terminals it expects. */
  public Rejection rejection() {
    return rejection;
  }

  /** The innermost use of a rule that covers the token at which the other side is stuck. */
  public ParseTree.Branch branchAtRejection() {
    int token = Math.min(rejection.position(), word.size() - 1);
    ParseTree.Branch innermost = tree;
    for (ParseTree.Visit visit : tree.preorder()) {
      if (visit.tree() instanceof ParseTree.Branch branch
          && branch.from() <= token
          && token < branch.to()) {
        innermost = branch;
      }
    }
    return innermost;
  }

  /** Whether none can be shorter, if none has up to so many tokens. */
  public boolean isShortestAfter(int checkedUpToLength) {
    return word.size() <= checkedUpToLength + 1;
  }
}
