package dev.gramlens.grammar;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.testing.Grammars;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EntryRulesTest {
  /** The rules part0, part1... of which each uses the next, and the last uses 'word'. */
  private static final String MANY_PARTS =
      IntStream.range(0, 30)
              .mapToObj(i -> "part%d : 'p' part%d ;\n".formatted(i, i + 1))
              .collect(joining())
          + "part30 : word ;\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      textBlock =
          """
          a : 'a' ; b : a a ;                                     # a
          a : 'a' ; b : a EOF ; c : a a EOF | 'c' ;               # b c
          a : 'a' end ; b : 'b' end ; end : ';'? EOF ;            # a b
          all : row+ ; row : 'r' (';' | EOF) ;                    # all
          old : row ; all : row* EOF ; row : 'r' (';' | EOF) ;    # all
          """)
  void areTheUnusedRulesThatEndInEofOrElseTheFirst(String rules, String entries) {
    assertThat(Grammars.antlr(rules).entries()).containsExactly(entries.split(" "));
  }

  @Test
  void aNarrowEntryIsNotTheStartRule() {
    assertThat(
            Grammars.antlr("one : word EOF ; all : part0 EOF ; word : 'w' ;" + MANY_PARTS)
                .entries())
        .containsExactly("all", "one");
  }

  @Test
  void aRuleThatMostOthersHangFromNeedsNoEof() {
    assertThat(Grammars.antlr("word : 'w' ;" + MANY_PARTS).entries()).containsExactly("part0");
    assertThat(Grammars.antlr(MANY_PARTS + "one : word EOF ; word : 'w' ;").entries())
        .containsExactly("part0", "one");
  }

  @Test
  void aRuleThatLostItsUseIsNoEntry() {
    assertThat(Grammars.antlr("all : word EOF ; word : 'w' ;" + MANY_PARTS).entries())
        .containsExactly("all");
  }

  @Test
  void declaredEntriesComeFirstAndEndTheGuessing() {
    Grammar grammar = Grammars.antlr(MANY_PARTS + "one : word EOF ; word : 'w' ;");
    assertThat(grammar.withEntries(List.of("word")).entries()).containsExactly("word", "one");
  }

  @Test
  void aTextbookGrammarStartsWithItsFirstRule() {
    assertThat(Grammars.textbook("word -> w\n" + MANY_PARTS.replace(":", "->")).entries())
        .containsExactly("word");
  }
}
