package dev.gramlens.lexing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes random lexer grammars, each with a text, into a folder for the fuzzer to start from. */
public final class LexerSeeds {
  private LexerSeeds() {}

  public static void main(String[] arguments) throws IOException {
    for (int seed = 0; seed < 40; seed++) {
      RandomLexers random = new RandomLexers(seed);
      Files.writeString(
          Path.of(arguments[0], "random-" + seed),
          random.grammar() + random.text() + random.text());
    }
  }
}
