package dev.gramlens.refactoring;

import static java.util.stream.Collectors.joining;

import dev.gramlens.notation.GrammarFile;
import dev.gramlens.notation.Notation;
import java.util.List;
import java.util.stream.Stream;

/**
 * What it takes to write new text in a notation.
 *
 * @param separator what stands between two items
 * @param remark a format for a comment on a line of its own
 */
record Syntax(
    Operators operators,
    String arrow,
    String separator,
    String empty,
    String terminator,
    String remark) {
  /** How options and repetitions are written. */
  enum Operators {
    /** {@code (a b)?} and {@code (a b)*}. */
    SUFFIXES,
    /** {@code [a b]} and <code>{a b}</code>. */
    BRACKETS,
    /** As rules of their own: the notation has no operators, or is used to teach that form. */
    NONE
  }

  static Syntax of(GrammarFile file) {
    return switch (file.dialect()
        .flatMap(dialect -> Notation.withId(dialect.name()))
        .orElse(file.notation())) {
      case ANTLR4, ANTLR3 -> new Syntax(Operators.SUFFIXES, " : ", " ", "", " ;", "// %s");
      case BISON -> new Syntax(Operators.NONE, " : ", " ", "%empty", " ;", "/* %s */");
      case TEXTBOOK -> new Syntax(Operators.NONE, " -> ", " ", "ε", "", "# %s");
      case EBNF, ANGLE_BNF -> new Syntax(Operators.NONE, " ::= ", " ", "\"\"", "", "/* %s */");
      case W3C_EBNF -> new Syntax(Operators.SUFFIXES, " ::= ", " ", "\"\"", "", "/* %s */");
      case ISO_EBNF -> new Syntax(Operators.BRACKETS, " = ", ", ", "", " ;", "(* %s *)");
      case WIRTH_EBNF -> new Syntax(Operators.BRACKETS, " = ", " ", "\"\"", " .", "(* %s *)");
    };
  }

  boolean hasOperators() {
    return operators != Operators.NONE;
  }

  /** The parts one after the other. Empty text stands for the empty word, here and below. */
  String sequence(String... parts) {
    return Stream.of(parts).filter(part -> !part.isEmpty()).collect(joining(separator));
  }

  String choice(List<String> alternatives, String bar) {
    return alternatives.stream().map(text -> text.isEmpty() ? empty : text).collect(joining(bar));
  }

  /** The alternatives as a part of a sequence. */
  String group(List<String> alternatives) {
    return alternatives.size() == 1 ? alternatives.get(0) : "(" + choice(alternatives, " | ") + ")";
  }

  String optional(List<String> alternatives) {
    return operators == Operators.BRACKETS
        ? "[" + choice(alternatives, " | ") + "]"
        : operand(alternatives) + "?";
  }

  String loop(List<String> alternatives) {
    return operators == Operators.BRACKETS
        ? "{" + choice(alternatives, " | ") + "}"
        : operand(alternatives) + "*";
  }

  /** The alternatives in a form that a suffix applies to as a whole. */
  String operand(List<String> alternatives) {
    String text = choice(alternatives, " | ");
    return text.matches("\\w+|'[^'\\\\]+'|\"[^\"\\\\]+\"") ? text : "(" + text + ")";
  }

  /** A comment that may stand inside a line. */
  String inlineRemark(String words) {
    return (remark.endsWith("%s") ? "/* %s */" : remark).formatted(words);
  }
}
