package dev.gramlens.core;

/** Bounds on input, each far above real use. Past one, the refusal is quick and names it. */
public final class Limits {
  public static final int FILE_BYTES = 16 << 20;

  /** A file that is handed in for grading. Many are read at once. */
  public static final int ANSWER_BYTES = 1 << 20;

  /** Brackets and postfix operators inside one rule. It bounds all recursion on expressions. */
  public static final int NESTING = 200;

  /** Files that one grammar may import, directly or not. */
  public static final int IMPORTED_FILES = 200;

  /** A pattern for files in the settings. */
  public static final int PATTERN_CHARACTERS = 1000;

  /** Tokens in a sentence that gramlens makes up. */
  public static final int SENTENCE_TOKENS = 100_000;

  /** The greatest length at which trees are counted, numbered or listed. */
  public static final int COUNTED_LENGTH = 1000;

  /** Sentences that one run of {@code generate} streams. */
  public static final int SENTENCES_IN_A_RUN = 1_000_000_000;

  /** Sentences that a client can ask for at once; they are all held in memory. */
  public static final int SENTENCES_IN_A_REPLY = 100_000;

  /** The greatest k of LL(k). */
  public static final int LOOKAHEAD = 16;

  /** Tokens in an example for synthesis. Its clauses grow with the cube of this. */
  public static final int EXAMPLE_TOKENS = 60;

  /** Productions, and nonterminals, that synthesis adds. */
  public static final int SYNTHESIZED_PRODUCTIONS = 32;

  /** Symbols in a synthesized production. */
  public static final int SYNTHESIZED_BODY = 16;

  /** Different tokens in the examples and the sketch. */
  public static final int SYNTHESIZED_TERMINALS = 300;

  /** The greatest k for synthesis. */
  public static final int SYNTHESIZED_LOOKAHEAD = 4;

  /** The refusal of input that keeps every limit, and still does not fit into the heap. */
  public static final String OUT_OF_MEMORY =
      "out of memory; allow more, for example with GRAMLENS_OPTS=-Xmx4g";

  private Limits() {}

  /** The value of a parameter, or an {@link InputException} if it is out of range. */
  public static int within(String name, int value, int least, int most) {
    if (value < least || value > most) {
      throw new InputException(
          name + " must be from " + least + " to " + most + ", but it is " + value);
    }
    return value;
  }
}
