package dev.gramlens.lexing.spelling;

import java.util.Set;

/** Where people put a space: {@code f(a, b);} and {@code if a then b}. */
final class Layout {
  private static final Set<String> CLINGS_TO_PREVIOUS = Set.of(",", ";", ")", "]", ".", "::");
  private static final Set<String> CLINGS_TO_NEXT =
      Set.of("(", "[", ".", "::", "@", "$", "#", "\\");
  private static final Set<String> OPENS_ARGUMENTS = Set.of("(", "[");

  private Layout() {}

  /**
   * Whether a space is usual between two lexemes.
   *
   * @param leftIsName whether the left one is a name that the writer chose, and not a keyword
   */
  static boolean wantsSpace(String left, boolean leftIsName, String right) {
    if (left.isEmpty()
        || right.isEmpty()
        || Character.isWhitespace(left.codePointBefore(left.length()))
        || Character.isWhitespace(right.codePointAt(0))) {
      return false;
    }
    if (OPENS_ARGUMENTS.contains(right) && (leftIsName || left.equals(")") || left.equals("]"))) {
      return false;
    }
    boolean emptyBlock = left.equals("{") && right.equals("}");
    return !emptyBlock && !CLINGS_TO_NEXT.contains(left) && !CLINGS_TO_PREVIOUS.contains(right);
  }

  static boolean isWord(String lexeme) {
    return !lexeme.isEmpty() && Character.isLetter(lexeme.codePointAt(0));
  }
}
