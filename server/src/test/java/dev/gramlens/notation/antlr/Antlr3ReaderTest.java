package dev.gramlens.notation.antlr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.gramlens.core.Code;
import dev.gramlens.core.Finding;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.LexerSpec;
import dev.gramlens.grammar.Rule;
import dev.gramlens.grammar.Terminal;
import dev.gramlens.grammar.Tool;
import dev.gramlens.notation.Linked;
import dev.gramlens.testing.Grammars;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Antlr3ReaderTest {
  private static Linked read(String text) {
    return Grammars.linked("T.g", text);
  }

  private static Rule rule(String text, String name) {
    Grammar grammar = read(text).grammar();
    return Stream.concat(
            grammar.rules().stream(), grammar.lexer().entries().stream().map(LexerSpec.Entry::rule))
        .filter(rule -> rule.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void treeOperatorsMarkItemsAndRules() {
    String text = "s^ : 'a' ^ B! t^ ('c' | \"d\")! 'e'!* ; t : 'x'^('y') ;";
    Rule rule = rule(text, "s");
    assertThat(read(text).findings()).isEmpty();
    assertThat(rule.is(Rule.Trait.TREE_ROOT)).isTrue();
    assertThat(rule.body().all(Expr.Marked.class))
        .extracting(marked -> rule.locate(marked.operand()).excerpt(), Expr.Marked::root)
        .containsExactly(
            tuple("'a'", true),
            tuple("B", false),
            tuple("t", true),
            tuple("('c' | \"d\")", false),
            tuple("'e'", false));
  }

  @Test
  void onlyAGrammarWithLexerRulesMustDefineItsTokens() {
    assertThat(read("s : A 'b' ;").grammar().lexer().exists()).isFalse();
    assertThat(read("s : A 'b' ;").grammar().tool()).isEqualTo(Tool.PREDICTIVE);
    assertThat(read("s : A B ; B : 'b' ;").findings())
        .extracting(Finding::code)
        .containsExactly(Code.UNDEFINED_SYMBOL);
  }

  @Test
  void whatIsNotModelledIsNamedOnceForEachKind() {
    Linked linked =
        read(
"""
grammar T;
options { output = AST; k = *; backtrack = true; }
tokens { PLUS = '+'; CALL; }
scope Names { Set all; }
@lexer::header { package p; }
public s returns [int n] options { k = 2; } scope { int i; } scope Names; @init { f(); } @after { g(); }
: (ahead)=> x=mode '+' -> ^(CALL["c"] $x (PLUS)*)
| {on}?=> (PLUS -> {a}? PLUS -> ) tree[1] -> template(a={$x.text}) <<it's; <a> | >>
; catch [E e] {} finally {}
ahead : ID ;
mode : ID<Node> -> name(a={b}) "<a>" ;
tree![int i] : ID=> ID ;
ID : PART[true]+ ;
fragment PART[boolean b] : 'a'..'z' | '\\"' ;
""");
    assertThat(linked.findings())
        .allMatch(finding -> finding.code() == Code.UNSUPPORTED)
        .extracting(finding -> finding.location().excerpt())
        .containsExactly("backtrack = true", "(ahead)=>", "->", "{on}?=>", "!");
    assertThat(linked.grammar().vocabulary().withLiteral("+")).map(Terminal::name).contains("PLUS");
    assertThat(linked.grammar().ruleNames()).containsExactly("s", "ahead", "mode", "tree");
  }

  @Test
  void aTreeGrammarIsNamedAndHasNoKnownLanguage() {
    String text = "tree grammar W; e : ^('+' a=e e) | N ;";
    assertThat(read(text).findings()).extracting(Finding::code).containsExactly(Code.UNSUPPORTED);
    assertThat(rule(text, "e").body().all(Expr.Opaque.class)).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
"""
{$channel=HIDDEN;}            ¦ CHANNEL
{ $channel = NOTES; n++; }    ¦ CHANNEL ACTION
{ this.skip(); /* gone */ }   ¦ SKIP
{$type=F;}                    ¦ TYPE
{ if (a) { f(); skip(); } }   ¦ ACTION
""")
  void anActionThatAlwaysGivesACommandIsThatCommand(String action, String kinds) {
    String text = "s : B ; B : 'b' ; fragment F : ; A : 'a' " + action + " ;";
    assertThat(read(text).findings()).isEmpty();
    assertThat(rule(text, "A").body().all(Expr.Note.class).stream().map(note -> note.kind().name()))
        .containsExactly(kinds.split(" "));
  }

  @Test
  void wildcardLoopsAndMarkedLoopsAreNotGreedy() {
    assertThat(
            rule(
                    "A : .* (.)+ ( options { greedy = false; } : 'a' )* 'b'* (options { greedy ="
                        + " true; } : .)* ;",
                    "A")
                .body()
                .all(Expr.Repeat.class))
        .extracting(Expr.Repeat::greedy)
        .containsExactly(false, false, false, true, true);
  }

  @Test
  void aNegatedRuleIsItsSet() {
    assertThat(
            rule("A : ~(D | 'x') ; fragment D : '0'..'1' | E ; fragment E : '5' ;", "A")
                .body()
                .all(Expr.Characters.class))
        .singleElement()
        .satisfies(set -> assertThat(set.set().toArray()).containsExactly('0', '1', '5', 'x'));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
"""
T.g  ¦ A : [a-z] ;                        ¦ ANTLR 3 has no sets
T.g  ¦ A : 'a' -> skip ;                  ¦ ANTLR 3 has no lexer commands
T.g  ¦ class P extends Parser; a : i:A ;  ¦ this is an ANTLR 2 grammar
    T.g  ¦ #token A "a" #token B "b"          ¦ the directives of PCCTS
    T.g  ¦ a : ^ 'a' ;                        ¦ '^' must follow
T.g  ¦ a : 'a'*? ;                        ¦ ANTLR 3 has no '?' after
T.g  ¦ options { k : 1; output = AST; }   ¦ ':' cannot stand here
T.g4 ¦ options { k : 1; language = C; }   ¦ ':' cannot stand here
T.g4 ¦ a options { k : 1; j = 2; } : s ;  ¦ ':' cannot stand here
T.g4 ¦ a options { k = ; j = 2; } : s ;   ¦ ';' cannot stand here
T.g4 ¦ a : ('a')=> 'a' ;                  ¦ ANTLR 4 has no '=>'
T.g4 ¦ a^ : 'a' ;                         ¦ ANTLR 4 has no tree operator
T.g4 ¦ tokens { A = 'a'; B; }             ¦ ANTLR 4 lists tokens
""")
  void aFaultGetsOnePlainMessage(String file, String broken, String message) {
    assertThat(Grammars.linked(file, "grammar T;\n" + broken + "\ns : 's' ;").findings())
        .singleElement()
        .satisfies(finding -> assertThat(finding.message()).startsWith(message));
  }
}
