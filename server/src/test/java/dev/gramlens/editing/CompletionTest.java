package dev.gramlens.editing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompletionTest {
  private static final String LEXER =
      "lexer grammar G; channels { DOC } fragment D : [0-9] ; mode STR; END : '\"' ; ";

  @TempDir Path folder;

  @Test
  void aParserRuleIsOfferedWhatItCanUse() {
    assertThat(
            offered(
                "G.g4",
                "grammar G; s : i‸\n"
                    + "item : IF ; IF : 'if' ; fragment D : [0-9] ; WS : ' ' -> skip ;"))
        .containsExactlyInAnyOrder("s", "item", "IF", "'if'", "EOF");
    assertThat(offered("G.g4", "grammar G; s : 'i‸' ; IF : 'if' ;")).containsExactly("'if'");
  }

  @Test
  void aLexerRuleIsOfferedFragmentsCommandsAndTheirArguments() {
    assertThat(offered("G.g4", LEXER + "N : ‸ ;")).contains("D", "END").doesNotContain("skip");
    assertThat(offered("G.g4", LEXER + "N : D -> ‸ ;"))
        .contains("skip", "pushMode")
        .doesNotContain("D");
    assertThat(offered("G.g4", LEXER + "N : D -> more, pushMode(‸) ;"))
        .containsExactly("STR", "DEFAULT_MODE");
    assertThat(offered("G.g4", LEXER + "N : D -> channel(‸) ;")).contains("DOC", "HIDDEN");
  }

  @Test
  void betweenRulesComeKeywordsAndMissingRules() {
    assertThat(offered("G.g4", "grammar G; s : missing ;\n‸")).contains("missing", "fragment");
    assertThat(offered("G.g4", "grammar G; options { ‸ } s : ;")).contains("tokenVocab");
  }

  @Test
  void nothingIsOfferedInCodeSetsOrProse() {
    assertThat(offered("G.g4", "grammar G; s : { s‸ } ;")).isEmpty();
    assertThat(offered("G.g4", "grammar G; A : [a‸] ;")).isEmpty();
    assertThat(offered("G.g4", "grammar G; // see ‸\ns : ;")).isEmpty();
    assertThat(offered("g.y", "%{ ‸ %}\n%%\ns : ;")).isEmpty();
    assertThat(offered("g.y", "%%\ns : { $$ = ‸ } ;")).isEmpty();
    assertThat(offered("g.y", "%%\ns : ;\n%%\nint main() {}‸")).isEmpty();
  }

  @Test
  void bisonDirectivesDependOnTheSection() {
    assertThat(offered("g.y", "%to‸\n%%\ns : ;")).contains("%token").doesNotContain("%prec");
    assertThat(offered("g.y", "%%\ns : %‸ ;")).contains("%prec").doesNotContain("%token");
    assertThat(offered("g.y", "%token LE \"<=\"\n%%\ns : '+' ‸ ;"))
        .contains("s", "LE", "\"<=\"", "'+'");
  }

  @Test
  void settingsAreOfferedInComments() {
    assertThat(offered("g.gram", "# gram‸\nS -> a\n")).contains("gramlens: start");
    assertThat(offered("g.gram", "# gramlens: ‸\nS -> a\n")).contains("start", "ignore");
    assertThat(offered("g.gram", "# gramlens: start ‸\nS -> a\n")).containsExactly("S");
    assertThat(offered("G.g4", "grammar G; /* gramlens: ignore ll-‸ */ s : ;"))
        .contains("ll-conflict");
  }

  @Test
  void namesKeepTheBracketsOfTheirNotation() {
    Caret caret = Caret.in(folder, "g.bnf", "<s> ::= <long n‸>\n<long name> ::= \"x\"\n");
    Completion completion = Completion.at(caret.model(), caret.file(), caret.offset());
    assertThat(caret.file().source().text(completion.replaced())).isEqualTo("<long n>");
    assertThat(completion.proposals())
        .extracting(Proposal::text)
        .containsExactly("<s>", "<long name>", "\"x\"");
  }

  private List<String> offered(String name, String marked) {
    Caret caret = Caret.in(folder, name, marked);
    return Completion.at(caret.model(), caret.file(), caret.offset()).proposals().stream()
        .map(Proposal::text)
        .toList();
  }
}
