package dev.gramlens.core;

import java.util.List;

/** Small pieces of English for messages. */
public final class Words {
  private Words() {}

  /** "1 rule", "2 rules". */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** "a, b and c", or "a, b and 4 more" when there are more than {@code most}. */
  public static String list(List<String> items, int most, String conjunction) {
    return list(items, items.size(), most, conjunction);
  }

  /** The same for a list of {@code total} items, of which the first {@code most + 1} will do. */
  public static String list(List<String> items, int total, int most, String conjunction) {
    if (total <= 1) {
      return String.join("", items);
    }
    int shown = total > most + 1 ? most : total - 1;
    String last = shown == total - 1 ? items.get(shown) : (total - shown) + " more";
    return String.join(", ", items.subList(0, shown)) + " " + conjunction + " " + last;
  }

  public static String shorten(String text, int mostCharacters) {
    if (text.codePointCount(0, text.length()) <= mostCharacters) {
      return text;
    }
    return text.substring(0, text.offsetByCodePoints(0, mostCharacters - 3)) + "...";
  }

  /** The text with what cannot be seen, or would break the line, written as escapes. */
  public static String visible(String text) {
    if (isPlainAscii(text)) {
      return text;
    }
    StringBuilder shown = new StringBuilder();
    text.codePoints()
        .forEach(
            c -> {
              switch (c) {
                case '\n' -> shown.append("\\n");
                case '\r' -> shown.append("\\r");
                case '\t' -> shown.append("\\t");
                default -> {
                  if (isVisible(c)) {
                    shown.appendCodePoint(c);
                  } else {
                    shown.append(String.format(c > 0xFFFF ? "\\u{%X}" : "\\u%04X", c));
                  }
                }
              }
            });
    return shown.toString();
  }

  /** The text as a literal in single quotes. */
  public static String quoted(String text) {
    return "'" + visible(text.replace("\\", "\\\\").replace("'", "\\'")) + "'";
  }

  public static boolean isVisible(int codePoint) {
    return switch (Character.getType(codePoint)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.UNASSIGNED,
          Character.PRIVATE_USE,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          false;
      case Character.SPACE_SEPARATOR -> codePoint == ' ';
      default -> true;
    };
  }

  private static boolean isPlainAscii(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) < ' ' || text.charAt(at) > '~') {
        return false;
      }
    }
    return true;
  }
}
