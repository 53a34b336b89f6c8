package dev.gramlens.notation.antlr;

import dev.gramlens.core.Span;
import dev.gramlens.grammar.Expr.Note;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the lexer commands that ANTLR 3 writes as actions. They are known by their text; nothing is
 * run.
 */
final class ActionIdioms {
  private static final Pattern COMMENT = Pattern.compile("(?s)/\\*.*?\\*/|//[^\\r\\n]*");
  private static final Pattern CONTROL =
      Pattern.compile("[{\"']|\\b(?:if|else|while|for|switch|return)\\b");
  private static final Pattern SKIP =
      Pattern.compile("(?i)(?:\\$?(?:this|self)(?:\\.|->))?skip(?:\\(\\))?");
  private static final Pattern CHANNEL = Pattern.compile("[$_]channel=(?:\\w+\\.)?(\\w+)");
  private static final Pattern TYPE = Pattern.compile("[$_]type=(\\p{Lu}\\w*)");

  private ActionIdioms() {}

  /** The commands that the action always gives, and the action itself if it does anything else. */
  static List<Note> read(String action, Span span) {
    Note whole = new Note(Note.Kind.ACTION, action, span);
    String code = COMMENT.matcher(action.substring(1, action.length() - 1)).replaceAll(" ");
    if (CONTROL.matcher(code).find()) {
      return List.of(whole);
    }
    return Arrays.stream(code.replaceAll("\\s+", "").split(";", -1))
        .filter(statement -> !statement.isEmpty())
        .map(statement -> command(statement, span).orElse(whole))
        .distinct()
        .toList();
  }

  private static Optional<Note> command(String statement, Span span) {
    Matcher channel = CHANNEL.matcher(statement);
    if (channel.matches()) {
      String name = channel.group(1).equals("DEFAULT_CHANNEL") ? "0" : channel.group(1);
      return Optional.of(new Note(Note.Kind.CHANNEL, name, span));
    }
    Matcher type = TYPE.matcher(statement);
    if (type.matches()) {
      return Optional.of(new Note(Note.Kind.TYPE, type.group(1), span));
    }
    return SKIP.matcher(statement).matches()
        ? Optional.of(new Note(Note.Kind.SKIP, "", span))
        : Optional.empty();
  }
}
