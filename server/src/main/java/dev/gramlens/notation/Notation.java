package dev.gramlens.notation;

import dev.gramlens.grammar.Tool;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The ways to write a grammar down. Their ids are part of the public interface. */
public enum Notation {
  ANTLR4("antlr4", "ANTLR 4", Tool.ANTLR, "g4"),
  BISON("bison", "Bison", Tool.YACC, "y", "yy"),
  ANTLR3("antlr3", "ANTLR 3", Tool.PREDICTIVE, "g"),
  TEXTBOOK("textbook", "textbook rules", Tool.NONE, "gram", "cfg"),
  /** Whichever of the four dialects below the content shows. */
  EBNF("ebnf", "BNF or EBNF", Tool.NONE, "bnf", "ebnf"),
  ANGLE_BNF("angle-bnf", "angle-bracket BNF", Tool.NONE),
  W3C_EBNF("w3c-ebnf", "W3C EBNF", Tool.NONE),
  ISO_EBNF("iso-ebnf", "ISO 14977 EBNF", Tool.NONE),
  WIRTH_EBNF("wirth-ebnf", "Wirth-style EBNF", Tool.NONE);

  private final String id;
  private final String title;
  private final Tool tool;
  private final String extensions;

  Notation(String id, String title, Tool tool, String... extensions) {
    this.id = id;
    this.title = title;
    this.tool = tool;
    this.extensions = String.join(" ", extensions);
  }

  public String id() {
    return id;
  }

  public String title() {
    return title;
  }

  public Tool tool() {
    return tool;
  }

  public List<String> extensions() {
    return extensions.isEmpty() ? List.of() : List.of(extensions.split(" "));
  }

  public static Optional<Notation> withId(String id) {
    return Arrays.stream(values()).filter(notation -> notation.id.equals(id)).findFirst();
  }

  /** The notation that a file's extension stands for, in any letter case. */
  public static Optional<Notation> ofFile(String fileName) {
    String lower = fileName.toLowerCase(Locale.ROOT);
    return Arrays.stream(values())
        .filter(
            notation -> notation.extensions().stream().anyMatch(end -> lower.endsWith("." + end)))
        .findFirst();
  }
}
