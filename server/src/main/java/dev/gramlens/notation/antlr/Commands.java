package dev.gramlens.notation.antlr;

import dev.gramlens.core.Span;
import dev.gramlens.core.Typos;
import dev.gramlens.grammar.Expr.Note;
import dev.gramlens.notation.Fault;
import dev.gramlens.notation.Tokens;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Reads the commands after a lexer rule's '->'. */
final class Commands {
  private static final Map<String, Note.Kind> COMMANDS =
      Map.of(
          "skip",
          Note.Kind.SKIP,
          "more",
          Note.Kind.MORE,
          "popMode",
          Note.Kind.POP_MODE,
          "type",
          Note.Kind.TYPE,
          "channel",
          Note.Kind.CHANNEL,
          "mode",
          Note.Kind.MODE,
          "pushMode",
          Note.Kind.PUSH_MODE);
  private static final Set<Note.Kind> WITHOUT_ARGUMENT =
      EnumSet.of(Note.Kind.SKIP, Note.Kind.MORE, Note.Kind.POP_MODE);

  private Commands() {}

  static Note read(MetaParser.CommandContext command, boolean lexer) {
    String name = command.name.getText();
    Span span = Tokens.span(command);
    if (!lexer) {
      throw new Fault(
          span,
          "only a lexer rule can have commands after '->'; a lexer rule's name starts with a"
              + " capital letter");
    }
    // ANTLR also finds a command under the name of its code template, which has a capital.
    Note.Kind kind = COMMANDS.get(Character.toLowerCase(name.charAt(0)) + name.substring(1));
    if (kind == null) {
      throw new Fault(
          span,
          "there is no lexer command '"
              + name
              + "'"
              + Typos.suggestion(name, new TreeSet<>(COMMANDS.keySet())));
    }
    if (WITHOUT_ARGUMENT.contains(kind) != (command.argument == null)) {
      throw new Fault(
          span,
          "the command '"
              + name
              + "' "
              + (command.argument == null ? "needs an argument in brackets" : "takes no argument"));
    }
    return command.argument == null
        ? new Note(kind, "", span)
        : new Note(kind, command.argument.getText(), Tokens.span(command.argument));
  }
}
