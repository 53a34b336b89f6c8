package dev.gramlens.notation.bison;

import dev.gramlens.core.Words;
import dev.gramlens.grammar.Expr;
import dev.gramlens.notation.Tokens;
import org.antlr.v4.runtime.Token;

/**
 * How symbols are told apart. Each has a key: a name, a character in single quotes, or a string as
 * it is written. To Bison a string is one more name, and {@code "+"} is not {@code '+'}, so only
 * characters become an {@link Expr.Literal}.
 */
final class Symbols {
  private Symbols() {}

  static Expr item(Token symbol) {
    return symbol.getType() == BisonLexer.CHARACTER
        ? new Expr.Literal(Literals.decode(symbol.getText()), Tokens.span(symbol))
        : new Expr.Name(symbol.getText(), Tokens.span(symbol));
  }

  static String key(Token symbol) {
    return key(item(symbol));
  }

  /** The key of the symbol that an item is or takes its precedence from; else empty. */
  static String key(Expr item) {
    if (item instanceof Expr.Literal character) {
      return "'" + character.text() + "'";
    }
    if (item instanceof Expr.Note note) {
      return note.argument();
    }
    return item instanceof Expr.Name name ? name.name() : "";
  }

  static boolean isCharacter(String key) {
    return key.startsWith("'");
  }

  static boolean isName(String key) {
    return !isCharacter(key) && !key.startsWith("\"");
  }

  static String characterOf(String key) {
    return key.substring(1, key.length() - 1);
  }

  /** The symbol as messages show it. */
  static String shown(String key) {
    if (isCharacter(key)) {
      return Words.quoted(characterOf(key));
    }
    return isName(key) ? "'" + key + "'" : Words.visible(key);
  }
}
