package dev.gramlens.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.gramlens.core.Source;
import dev.gramlens.testing.Grammars;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class IncrementalReadingTest {
  private static final Map<String, String> TEXTS =
      Map.of(
          "t.y",
          "%{ int i; %}\n"
              + "%token <n> X 300 \"x\" END 0\n"
              + "%left '+' X\n"
              + "%nterm c\n"
              + "%no-default-prec\n"
              + "%%\n"
              + "s[r] : a {f('}');} \"x\" END /* (b | */ | b %prec '+' ;\n"
              + "%start s;\n"
              + "a : %empty | a '\\n"
              + "' c\n"
              + "b : error ;\n"
              + "%%\n"
              + "}",
          "T.g4",
          """
          grammar T;
          options { k = 1; }
          tokens { X }
          s[int i] : a {f('}');} (b | ~X)* EOF # L ; // c
          a : x='a' b? | ;
          /* b */ b : . ;
          fragment F : [a-z\\]] 'a'..'b' -> type(X) ;
          """,
          "T.g",
          "tokens { X='x'; Y; }\n"
              + "scope S { int i; }\n"
              + "s^ scope S; : (a)=> a^ (b | \"y\")! -> ^(Y $a) ;\n"
              + "public a! : {p}?=> 'a' -> t() <<;>> | ;\n"
              + "b : (options {greedy=false;} : .)* ;\n"
              + "F : ~G .* {skip();} ;\n"
              + "G : 'g' ;\n",
          "angle.bnf",
          "<s> ::= <a b> (b | c)* [ x ] + <empty> ; c\n<a b> ::= { y } ' \n | ...\n",
          "iso.ebnf",
          "(* c *) s = a b, (b | 'c'), 2 * {b}-;\na b = ? x ? | (/ b /) - 'y';\nb = 'y' | ;\n",
          "w3c.ebnf",
          "[1] s ::= a (b | #x20)* /* c */\n"
              + "a ::= [^a-c] - b [ vc: x ]\n"
              + "b ::= 'y'+ '\\n"
              + "'\n"
              + "c ::= /* z */\n",
          "t.gram",
          "# c\nS -> A (b | 'c')* E'\n  | \"\"\nA -> a+ | ε\nE' -> x|'y'\n");

  static Set<String> fileNames() {
    return new TreeSet<>(TEXTS.keySet());
  }

  @ParameterizedTest
  @MethodSource("fileNames")
  void anyEditsGiveWhatAFreshReadGives(String fileName) {
    Reader reader = Grammars.reader(fileName);
    String original = TEXTS.get(fileName);
    Random random = new Random(1);
    for (int run = 0; run < 200; run++) {
      GrammarFile file = reader.read(new Source(fileName, original), null);
      for (int edit = 0; edit < 10; edit++) {
        Source source = new Source(fileName, edited(file.source().text(), original, random));
        file = reader.read(source, file);
        assertThat(file.statements())
            .as(source.text())
            .isEqualTo(reader.read(source, null).statements());
        assertThatCode(() -> Grammars.linked(fileName, source.text()).grammar().cfg())
            .as(source.text())
            .doesNotThrowAnyException();
      }
    }
  }

  @ParameterizedTest
  @MethodSource("fileNames")
  void anEditParsesOnlyItsOwnRule(String fileName) {
    Reader reader = Grammars.reader(fileName);
    GrammarFile before = reader.read(new Source(fileName, TEXTS.get(fileName)), null);
    assertThat(
            reader
                .read(
                    new Source(fileName, "\n" + TEXTS.get(fileName).replace("(b |", "(b b |")),
                    before)
                .parsedStatements())
        .isEqualTo(1);
  }

  /** Replaces a few characters by a few from elsewhere in the original. */
  private static String edited(String text, String original, Random random) {
    int at = random.nextInt(text.length() + 1);
    int from = random.nextInt(original.length() - 4);
    return text.substring(0, at)
        + original.substring(from, from + random.nextInt(5))
        + text.substring(Math.min(text.length(), at + random.nextInt(4)));
  }
}
