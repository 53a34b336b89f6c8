package dev.gramlens.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gramlens.core.InputException;
import dev.gramlens.testing.TestProject;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** In a fixture, ‸ is the cursor and «this» is replaced. */
class RenameTest {
  private static final String ANTLR = "grammar G; s‸ : x=t A ; t : 'b' ; A : 'a' ;";
  private TestProject project;

  @BeforeEach
  void useFolder(@TempDir Path folder) {
    project = new TestProject(folder);
  }

  static Stream<Arguments> renamings() {
    return Stream.of(
        Arguments.of("G.g4", "grammar G; s : «A‸» 'a' {$AB; f(\"$A\");} '$A' ; «A» : 'a' ;", "B"),
        Arguments.of(
            "G.g4",
            "grammar G;\r\n// gramlens: start «s» -- s\r\n«s‸» : x=«s» {$x} | ;\r\nt : ( «s» ;",
            "top"),
        Arguments.of(
            "G.g4", "lexer grammar G; A : 'a' -> mode(«M») ; mode «M‸»; B : 'b' ;", "inner"),
        Arguments.of("G.g", "grammar G; s : «e‸» P -> ^(P «e») ; «e» : P ; P : 'p' ;", "expr"),
        Arguments.of(
            "g.y",
            "%token «TO» \"=>\"\n%left «TO»\n%%\ns : \"=>\" %prec «TO‸» { $$ = $1; } ;",
            "arrow.sign"),
        Arguments.of("g.gram", "«S‸» -> a «S» 'S' | b", "S'"),
        Arguments.of("g.bnf", "<s> ::= <«t‸»> x\n<«t»> ::= y", "an item"),
        Arguments.of("g.ebnf", "s = «an it‸em», \"a\";\n«an item» = \"x\";", "one more"));
  }

  @ParameterizedTest
  @MethodSource("renamings")
  void changesEachUseOfTheName(String name, String marked, String newName) {
    check(Map.of(name, marked), newName, newName);
  }

  @Test
  void bracketsAreNotDoubled() {
    check(Map.of("g.bnf", "<«s‸»> ::= x <«s»> | y"), "<list>", "list");
  }

  @Test
  void aRuleThatAPartUsesIsRenamedInAllOfItsImporters() {
    check(
        Map.of(
            "G.g4",
            "grammar G; import Part; «u‸» : 'a' ;",
            "H.g4",
            "grammar H; import Part; «u» : 'b' ;",
            "Part.g4",
            "parser grammar Part; t : «u» ;"),
        "v",
        "v");
  }

  static Stream<Arguments> refusals() {
    return Stream.of(
        Arguments.of("G.g4", ANTLR, "t", "'t' is already in use at G.g4:1"),
        Arguments.of("G.g4", ANTLR, "x", "'x' is already in use at G.g4:1"),
        Arguments.of(
            "G.g4",
            "grammar G; s : t # Item ; t‸ : ;",
            "item",
            "'item' would clash with the label 'Item' at G.g4:1"),
        Arguments.of("G.g4", "grammar G; s : all+=t ; t‸ : ;", "all", "'all' is already in use"),
        Arguments.of("G.g4", ANTLR, "mode", "'mode' is reserved by ANTLR"),
        Arguments.of("G.g4", ANTLR, "Top", "'Top' would make it a token"),
        Arguments.of("G.g4", ANTLR, "a b", "'a b' is not a name in ANTLR 4"),
        Arguments.of("G.g4", ANTLR, "a/**/", "is not a name"),
        Arguments.of("G.g4", ANTLR, " ", "the new name is empty"),
        Arguments.of("G.g4", "grammar G; s : A‸ ; A : 'a' ;", "a", "would make it a parser rule"),
        Arguments.of("G.g4", "grammar G; s : 'a'‸ ; A : 'a' ;", "B", "this is its literal"),
        Arguments.of("G.g4", "grammar G; s : EOF‸ ;", "END", "no grammar file defines it"),
        Arguments.of(
            "G.g4",
            "grammar G; s\n@after { f($t.text); } : t ; t‸ : ;",
            "u",
            "the code at G.g4:2 refers to it as '$t'"),
        Arguments.of("g.y", "%%\ns : t { f(@t); } ; t‸ : ;", "u", "refers to it as '@t'"),
        Arguments.of(
            "g.y", "%%\ns : t.x { f($[t.x]); } ; t.x‸ : ;", "u", "refers to it as '$[t.x]'"),
        Arguments.of("g.y", "%%\ns‸ : ;", "error", "reserved by Bison"),
        Arguments.of("g.gram", "S‸ -> a S | b", "a", "already in use"),
        Arguments.of("g.gram", "S‸ -> a S | b", "T|U", "is not a name"),
        Arguments.of("g.gram", "S -> a‸ S | b", "c", "would change the language"));
  }

  @ParameterizedTest
  @MethodSource("refusals")
  void refusesWithTheReason(String name, String marked, String newName, String reason) {
    Target target = Marked.target(project, Map.of(name, marked));
    assertThatThrownBy(() -> new Rename(target).to(newName))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(reason);
  }

  private void check(Map<String, String> files, String typed, String expected) {
    Rename.Edits edits = new Rename(Marked.target(project, files)).to(typed);
    files.forEach(
        (name, marked) ->
            assertThat(
                    Marked.rewrite(
                        marked, project.uri(name), edits.places(), place -> edits.newText()))
                .isEqualTo(marked.replaceAll("«[^»]*»", expected)));
  }
}
