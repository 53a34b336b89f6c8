package dev.gramlens.editing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.core.Location;
import dev.gramlens.testing.TestProject;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** In a fixture, ‸ is the cursor, «this» is an expected place, and ‹this› is also a definition. */
class NavigationTest {
  private TestProject project;

  @BeforeEach
  void useFolder(@TempDir Path folder) {
    project = new TestProject(folder);
  }

  static Stream<Arguments> notations() {
    return Stream.of(
        Arguments.of(
            "G.g4",
            "grammar G; // gramlens: start s, «item»\n"
                + "s : x=«it‸em» item2 ; ‹item› : 'item' «item»? ; item2 : ;"),
        Arguments.of(
            "G.g4",
            "grammar G; s : «'+'‸» ~«PLUS» ; ‹PLUS› : '+' ; INC : '+' '+' -> type(«PLUS») ;"),
        Arguments.of("G.g4", "grammar G; s : «‸'x'» 'y' «'x'» ;"),
        Arguments.of("G.g4", "lexer grammar G; N : «D‸»+ ; fragment ‹D› : [0-9] ;"),
        Arguments.of(
            "G.g4",
            "lexer grammar G; A : 'a' -> pushMode(«I‸n») ; mode ‹In›; B : 'b' -> mode(«In») ;"),
        Arguments.of(
            "G.g4", "lexer grammar G; channels { ‹NOTES› } A : 'a' -> channel(«NO‸TES») ;"),
        Arguments.of("G.g4", "grammar G; s : ( «a‸» | ;\n‹a› : 'a' ) «a» ;\nb : «a» ;"),
        Arguments.of(
            "G.g", "grammar G; s : «e‸» P e2=«e» -> ^(P «e» $e2) | P ; ‹e› : P ; P : 'p' ;"),
        Arguments.of("G.g", "grammar G; tokens { ‹T›; } s : «T‸» ; P : 'p' {$type=«T»;} ;"),
        Arguments.of(
            "g.y", "%token ‹TO› «\"=>\"»\n%left «TO»\n%%\ns : s «\"=>\"» s %prec «T‸O» | «TO» ;"),
        Arguments.of("g.y", "%type <n> «s»\n%start «‸s»\n%%\n‹s› : 'a' «s» ;\n‹s› : ;"),
        Arguments.of("g.y", "%left ‹'+'›\n%%\ns : s «'+'‸» s %prec «'+'» | \"+\" ;"),
        Arguments.of("g.gram", "S -> «E'‸» 'E' E\n‹E'› -> a «E'»\n‹E'› -> b"),
        Arguments.of("g.gram", "S -> «‸a» S «'a'» | b"),
        Arguments.of("g.bnf", "<s> ::= «<an it‸em>» x\n‹<an item>› ::= y"),
        Arguments.of("g.ebnf", "s = «an it‸em», {«an item»};\n‹an item› = \"x\";"),
        Arguments.of("g.ebnf", "s ::= [a-z]+ - «k‸»\n‹k› ::= 'if'"),
        Arguments.of("g.ebnf", "S = [ «T‸» ] .\n‹T› = \"t\" ."));
  }

  @ParameterizedTest
  @MethodSource("notations")
  void findsThePlacesOfASymbol(String name, String marked) {
    check(Map.of(name, marked));
  }

  @Test
  void aTokenIsFoundInEveryParserOfItsLexer() {
    Map<String, String> files =
        new HashMap<>(
            Map.of(
                "L.g4",
                "lexer grammar L; ‹A› : 'a' ;",
                "Other.g4",
                "grammar Other; s : A ; A : 'a' ;"));
    for (int parser = 0; parser < 6; parser++) {
      files.put(
          (parser == 5 ? "below/P" : "P") + parser + ".g4",
          "parser grammar P%d; options { tokenVocab=L; } s : «A%s» «'a'» ;"
              .formatted(parser, parser == 0 ? "‸" : ""));
    }
    check(files);
  }

  @Test
  void parsersThatShareOnlyALexerDoNotShareRules() {
    check(
        Map.of(
            "L.g4",
            "lexer grammar L; A : 'a' ;",
            "P.g4",
            "parser grammar P; options { tokenVocab=L; } ‹s‸› : A «s»? ;",
            "Q.g4",
            "parser grammar Q; options { tokenVocab=L; } s : A s? ;"));
  }

  @Test
  void aPartLeadsToTheDefinitionThatOverridesItsOwn() {
    check(
        Map.of(
            "G.g4",
            "grammar G; import Part; s : t ; ‹u› : 'a' ;",
            "Part.g4",
            "parser grammar Part; t : «u‸» ; «u» : ;"));
  }

  @Test
  void aCombinedGrammarSharesItsTokensButNotItsRules() {
    check(
        Map.of(
            "G.g",
            "grammar G; s : «A» ; ‹A‸› : 'a' ;",
            "W.g",
            "parser grammar W; options { tokenVocab=G; } s : «A» ;"));
    check(
        Map.of(
            "G.g",
            "grammar G; ‹s‸› : A ; A : 'a' ;",
            "W.g",
            "parser grammar W; options { tokenVocab=G; } s : A ;"));
  }

  @Test
  void anIndexLastsUntilAFileOfItsGrammarChanges() {
    project
        .open("L.g4", "lexer grammar L; A : 'a' ;")
        .open("P.g4", "parser grammar P; options { tokenVocab=L; } s : A ;");
    NameIndex first = NameIndex.of(project.model("P.g4"));
    assertThat(NameIndex.of(project.model("P.g4"))).isSameAs(first);
    project.open("L.g4", "lexer grammar L; B : 'a' ;");
    assertThat(NameIndex.of(project.model("P.g4")).symbols())
        .contains(new Symbol(Symbol.Kind.TOKEN, "B"));
  }

  private void check(Map<String, String> files) {
    Target target = Marked.target(project, files);
    List<Location> definitions = target.definitions().stream().map(Occurrence::location).toList();
    files.forEach(
        (name, marked) ->
            assertThat(
                    Marked.rewrite(
                        marked,
                        project.uri(name),
                        target.occurrences().stream().map(Occurrence::location).toList(),
                        place ->
                            (definitions.contains(place) ? "‹%s›" : "«%s»")
                                .formatted(place.source().text(place.span()))))
                .isEqualTo(marked.replace(Marked.CURSOR, "")));
  }
}
