package dev.gramlens.notation.bnf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.gramlens.core.Source;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Terminal;
import dev.gramlens.notation.Notation;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class BnfReaderTest {
  static Stream<Arguments> lists() {
    return Stream.of(
        arguments(
            "angle-bnf",
            "<list> ::= \"[\" <some items> \"]\"\n"
                + "<some items> ::= <empty>\n"
                + " | <item> { \",\" <item> }\n"
                + "<item> ::= x | '(' <item> ')'"),
        arguments(
            "angle-bnf", "<list> ::= '[' [ <item> { , <item> } ] ']'\n<item> ::= x | ( <item> )"),
        arguments(
            "w3c-ebnf",
            "[1] list ::= '[' (item (',' item)*)? ']' [ wfc: Short ]\n"
                + "/* c */ [2a] item ::= 'x' | '(' item ')' [VC: Deep]"),
        arguments(
            "iso-ebnf",
            "(* a (* b *) = *) the list = '[', [list item, {',', list item}], ']';\n"
                + "list item = 'x' | '(', list item, ')';"),
        arguments(
            "iso-ebnf",
            "list = '[', (/ item, (: ',', item :) /), ']'. item = 'x' / '(', 1 * item, ')'."),
        arguments(
            "wirth-ebnf",
            "List = `[` [ Item { \",\" Item } ] `]` . // c\nItem = \"x\" | \"(\" Item \")\" ."),
        arguments(
            "wirth-ebnf", "list := '[' (item (',' item)*)? ']' ;\nitem := x | '(' item ')' ; # c"),
        arguments(
            "wirth-ebnf", "list ::= '[' [item (',' item)*] ']'\nitem ::= 'x'\n  | '(' item ')'"));
  }

  @ParameterizedTest
  @MethodSource("lists")
  void everyDialectIsDetectedAndGivesTheSameLanguage(String dialect, String text) {
    assertThat(Bnf.dialect(text)).isEqualTo(dialect);
    assertThat(Bnf.sentences(text, 5)).containsExactlyInAnyOrder("[]", "[x]", "[x,x]", "[(x)]");
  }

  static Stream<Arguments> constructs() {
    return Stream.of(
        arguments("<e> ::= <t> + <t> | <t>*<t>\n<t> ::= 1", "1+1 1*1"),
        arguments("<s> ::= <v> := <v>+\n<v> ::= v", "v:=v v:=vv"),
        arguments("<s> ::= [ | ] | { } | < | <= | || | '", "[ ] {} < <= || '"),
        arguments("<s> ::= { {<d>}* } | [ <d> ]\n<d> ::= d", "{} {d} {dd} [d]"),
        arguments("<s>\u00A0::= <d>*\u00A0<e>\n<d>\u00A0::= d\n<e>\u00A0::= e", "e de dde ddde"),
        arguments("<s> ::= a <t> ;\n<t> ::= b ;", "ab"),
        arguments("<if> ::= if <empty>\n<empty> ::= e\n<if> ::= ε f", "ife f"),
        arguments("s = 2 * 'a', 2 * ['b'];", "aa aab aabb"),
        arguments("s = {t}-; t = '(', [s], ')';", "() ()() (())"),
        arguments("s = \"\"\"\" | '\\' | \"\"\" .", "\" \\"),
        arguments("s = '\\'' | \"\\\\\" ;", "' \\"),
        arguments("s ::= 'ab' #x63 [#x64]", "abcd"),
        arguments("s ::= [a-c] - ('a' | 'b') | [x-] - 'x'", "c -"),
        arguments("s = `a` … `b` - 'a' | '😀'..'😀' .", "b 😀"),
        arguments("s = w - 'a'; w = 'a' | w, 'a';", "aa aaa aaaa"));
  }

  @ParameterizedTest
  @MethodSource("constructs")
  void readsAConstruct(String text, String sentences) {
    assertThat(Bnf.sentences(text, 4)).containsExactlyInAnyOrder(sentences.split(" "));
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        arguments("c = a, b ;\nb = ( 'y' ;\na = 'x' ;", "syntax-error ("),
        arguments("c = a, b ;\nb = 'y ;\na = 'x' ;", "syntax-error 'y ;"),
        arguments("c = a, b ;\nb 'y' ;\na = 'x' ;", "syntax-error b"),
        arguments("c = a ;\na = [ 'x' ) ;", "syntax-error ["),
        arguments("c ::= a\na ::= [z-a]", "syntax-error [z-a]"),
        arguments("c ::= #x110000", "syntax-error #x110000"),
        arguments("c = 999 * (999 * 'a');", "syntax-error 999 *"),
        arguments("c = 'a' ;\n(* open", "syntax-error (*"),
        arguments("<s> ::= <t> <t>", "undefined-symbol <t>"),
        arguments("s ::= [a-z] NAME", "undefined-symbol NAME"),
        arguments("s = itme, NAME, item; item = 'x';", "undefined-symbol itme"),
        arguments("s = 'a', t END; t = 'b';", "undefined-symbol t END"),
        arguments("s = 'a';\ns = 'b';", "duplicate-rule s"),
        arguments("s = ? any letter ?, 'a';", "unsupported ? any letter ?"),
        arguments("s = /* any letter */ .", "unsupported /* any letter */"),
        arguments("s = 'a' | ... | 'z';", "unsupported ..."),
        arguments("s = p - 'x'; p = 'x' | '(', p, ')';", "unsupported p - 'x'"),
        arguments(
            "s = {'a'|'b'} - ({'a'|'b'}, 'a', 30 * ('a'|'b'));",
            "unsupported {'a'|'b'} - ({'a'|'b'}, 'a', 30 * ('a'|'b'))"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void oneFaultGivesOneFinding(String text, String finding) {
    assertThat(Bnf.findings(text)).containsExactly(finding);
    if (finding.startsWith("unsupported")) {
      assertThat(Bnf.link(text).grammar().vocabulary().terminals())
          .anyMatch(terminal -> terminal.kind() == Terminal.Kind.PLACEHOLDER);
    }
  }

  @Test
  void aNotationOverridesTheDetectedDialect() {
    Source source = new Source("t.ebnf", "s ::= [ab]");
    Function<Notation, Expr> firstItem =
        notation ->
            new BnfReader(notation)
                .read(source, null)
                .rules()
                .get(0)
                .alternatives()
                .get(0)
                .items()
                .get(0);
    assertThat(firstItem.apply(Notation.EBNF)).isInstanceOf(Expr.Characters.class);
    assertThat(firstItem.apply(Notation.WIRTH_EBNF)).isInstanceOf(Expr.Repeat.class);
  }
}
