package dev.gramlens.comparison;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.comparison.model.Both;
import dev.gramlens.testing.Grammars;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnseenChangesTest {
  private static final String ANTLR = "s : e EOF ; e : %s | N ; N : [0-9] ;";
  private static final String BISON = "%%token N\n%s\n%%%%\ne : e '+' e | e '*' e | N ;";

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
          e '*' e | e '+' e    ; e '+' e | e '*' e              ; a '*' b '+' c in 'e'
          e '^' e              ; <assoc=right> e '^' e          ; a '^' b '^' c in 'e'
          e ('*' | '/') e      ; e '*' e | e '/' e              ; a '/' b '*' c in 'e'
          '-' e | e '!'        ; e '!' | '-' e                  ; '-' b '!' in 'e'
          """)
  void operatorsThatGroupDifferentlyAreNamed(String ours, String theirs, String phrase) {
    assertThat(antlr(ANTLR.formatted(ours), ANTLR.formatted(theirs)))
        .singleElement()
        .asString()
        .contains(phrase);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
          e ('*' | '/') e | e '+' e     ; e ('/' | '*') e | '(' e ')' | e '+' e
          '-' e | '!' e | e '+' e       ; ('!' | '-') e | e '+' e
          e '*' e | e '%' e | e '+' e   ; e '*' e | e '+' e
          """)
  void anEditThatKeepsTheGroupingGetsNoNote(String ours, String theirs) {
    assertThat(antlr(ANTLR.formatted(ours), ANTLR.formatted(theirs))).isEmpty();
  }

  @Test
  void bisonsDeclarationsAreComparedByTheirEffect() {
    String usual = "%left '+'\n%left '*'";
    assertThat(bison(usual, "%left UNUSED\n" + usual)).isEmpty();
    assertThat(bison(usual, "%left '*'\n%left '+'"))
        .singleElement()
        .asString()
        .contains("a '+' b '*' c");
    assertThat(bison(usual, "%nonassoc '+'\n%left '*'"))
        .singleElement()
        .asString()
        .contains("a '+' b '+' c");
  }

  @Test
  void anEofThatIsLostOnOnePathIsNamed() {
    String both = "s : 'a' EOF | 'b' EOF ;";
    assertThat(antlr("s : 'a' | 'b' EOF ;", both))
        .singleElement()
        .asString()
        .startsWith("Only the reference always reads EOF.");
    assertThat(antlr("s : ('a' | 'b') EOF ;", both)).isEmpty();
  }

  private static List<String> antlr(String ours, String theirs) {
    return UnseenChanges.of(new Both<>(ours, theirs).map(Grammars::antlr));
  }

  private static List<String> bison(String ours, String theirs) {
    return UnseenChanges.of(
        new Both<>(ours, theirs)
            .map(declarations -> Grammars.linked("e.y", BISON.formatted(declarations)).grammar()));
  }
}
