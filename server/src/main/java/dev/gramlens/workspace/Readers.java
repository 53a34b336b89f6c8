package dev.gramlens.workspace;

import dev.gramlens.notation.Notation;
import dev.gramlens.notation.Reader;
import dev.gramlens.notation.antlr.AntlrReader;
import dev.gramlens.notation.bison.BisonReader;
import dev.gramlens.notation.bnf.BnfReader;
import dev.gramlens.notation.textbook.TextbookReader;

/** The reader of each notation. */
public final class Readers {
  private Readers() {}

  public static Reader of(Notation notation) {
    return switch (notation) {
      case ANTLR4, ANTLR3 -> new AntlrReader(notation);
      case BISON -> new BisonReader();
      case TEXTBOOK -> new TextbookReader();
      case EBNF, ANGLE_BNF, W3C_EBNF, ISO_EBNF, WIRTH_EBNF -> new BnfReader(notation);
    };
  }
}
