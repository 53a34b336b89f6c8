package dev.gramlens.fuzzing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.core.Source;
import dev.gramlens.notation.GrammarFile;
import dev.gramlens.notation.Reader;
import dev.gramlens.notation.Statement;
import dev.gramlens.testing.Grammars;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Inputs that once broke a reader, held to all that the fuzzers ask. */
class FuzzedInputsTest {
  private static final int RUN_LENGTH = 300_000;

  static Stream<Arguments> longRuns() {
    return Stream.of(
        Arguments.of("T.g4", "S : ", "\"\\", ""),
        Arguments.of("t.gram", "S -> ", "/* ", ""),
        Arguments.of("t.gram", "S -> a\n", "/*\n", ""),
        Arguments.of("t.gram", "S -> ", "# ", "|"),
        Arguments.of("t.bnf", "<s> ::= ", "[", ""),
        Arguments.of("t.bnf", "<s> ::= ", "[", "]"),
        Arguments.of("t.bnf", "<s> ::= ", "“", ""),
        Arguments.of("t.bnf", "<s> ::= ", "# a ", "<s>"));
  }

  /**
   * Readers have no budget to count steps in. The limit lies far from both linear and quadratic.
   */
  @ParameterizedTest
  @MethodSource("longRuns")
  @Timeout(60)
  void aLongRunOfOpenersIsReadToItsEnd(String name, String head, String opener, String tail) {
    String text = head + opener.repeat(RUN_LENGTH / opener.length()) + tail;
    List<Statement> statements =
        Grammars.reader(name).read(new Source(name, text), null).statements();
    assertThat(statements.get(statements.size() - 1).span().end())
        .isEqualTo(text.stripTrailing().length());
  }

  @Test
  void mendingTheArrowOfAPrimedRuleRescansItsUses() {
    Reader reader = Grammars.reader("t.gram");
    GrammarFile broken = reader.read(new Source("t.gram", "S -> E'm'\nE' > y\n"), null);
    Source mended = new Source("t.gram", "S -> E'm'\nE' -> y\n");
    assertThat(reader.read(mended, broken).statements())
        .isEqualTo(reader.read(mended, null).statements());
  }
}
