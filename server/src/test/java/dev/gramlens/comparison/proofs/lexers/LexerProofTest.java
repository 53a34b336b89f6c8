package dev.gramlens.comparison.proofs.lexers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gramlens.comparison.Pairing;
import dev.gramlens.comparison.model.Alphabet;
import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Proof;
import dev.gramlens.comparison.model.Requirement;
import dev.gramlens.comparison.model.TokenOptions;
import dev.gramlens.core.Budget;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.lexing.LexerAutomaton;
import dev.gramlens.testing.Grammars;
import java.util.List;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class LexerProofTest {
  private static final String LEXER =
"""
lexer grammar L;
ID : [a-z]+ ; N : [0-9]+ ; OPEN : '<' -> pushMode(TAG) ; WS : ' '+ -> skip ;
NOTE : '(' (NOTE | ~[()])* ')' -> skip ;
mode TAG; NAME : [a-z]+ ; CLOSE : '>' -> popMode ;
""";

  private final LexerProof proof =
      proof(LEXER, LEXER.replace("' '+", "' '").replace("TAG", "INSIDE"));
  private final Agreement evidence = proof.agreement();

  @Test
  void explainsWhatItHasReplayed() {
    proof.replay(proof.originals(), Budget.unlimited());
    assertThat(proof.steps(proof.originals()))
        .extracting(Proof.Step::claim)
        .containsExactly(
            "A text that either side accepts is cut into the same tokens by both lexers.",
            "The modes correspond: TAG = INSIDE.",
            "Both lexers have the same rule 'NOTE'.");
  }

  @Test
  void needsEveryPlaceTwinAndLetter() {
    for (Place place : evidence.places()) {
      assertRefused(
          with(
              evidence.modes(),
              evidence.blanks(),
              without(evidence.places(), place),
              evidence.twins()),
          "not listed");
    }
    assertThat(evidence.twins()).isNotEmpty();
    for (Place twin : evidence.twins()) {
      assertRefused(
          with(
              evidence.modes(),
              evidence.blanks(),
              evidence.places(),
              without(evidence.twins(), twin)),
          "only in part");
    }
    IntStream.range(1, proof.alphabet().size())
        .forEach(
            missing -> {
              Alphabet fewer = proof.alphabet().keeping(letter -> letter != missing);
              assertRefused(
                  new LexerProof(proof.grammars(), proof.originals(), fewer, evidence),
                  "no letter");
            });
  }

  @Test
  void needsEveryPairOfModes() {
    assertRefused(with(List.of(), List.of(), List.of(), List.of()), "default modes");
    assertRefused(
        with(
            evidence.modes().subList(0, 1),
            evidence.blanks().subList(0, 1),
            evidence.places(),
            evidence.twins()),
        "not paired");
  }

  @ParameterizedTest
  @CsvSource({"a, not dropped", "(, not dropped", "!, begins no lexeme"})
  void refusesAFalseBlank(char blank, String flaw) {
    List<IntervalSet> blanks = List.of(IntervalSet.of(blank), evidence.blanks().get(1));
    assertRefused(with(evidence.modes(), blanks, evidence.places(), evidence.twins()), flaw);
  }

  @Test
  void refusesPlacesThatAreFalselyDoomed() {
    List<Place> doomed =
        evidence.places().stream()
            .map(place -> new Place(place.states(), Both.of(side -> true)))
            .toList();
    assertRefused(
        with(evidence.modes(), evidence.blanks(), doomed, evidence.twins()), "not listed");
  }

  /** The forger claims that only twins are left from the start, which spares it all places. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
"""
[0-9]+      ; [0-8]+                   ; not written alike
[0-9]+      ; [0-9]+ -> skip           ; different things
[0-9]+      ; [0-9]+ -> type(ID)       ; no letter
[0-9]+      ; [0-9]+ -> mode(TAG)      ; more often
pushMode    ; mode                     ; not paired
' '+ -> skip; ' '+ -> more             ; different things
""")
  void refusesFalseTwins(String original, String edit, String flaw) {
    Both<Grammar> grammars =
        new Both<>(LEXER, LEXER.replace(original, edit)).map(LexerProofTest::grammar);
    Both<Cfg> languages = grammars.map(grammar -> grammar.language("s"));
    List<Place> starts =
        evidence.modes().stream()
            .map(
                modes ->
                    new Place(
                        Both.of(
                            side ->
                                LexerAutomaton.of(grammars.get(side))
                                    .start(modes.get(side), Budget.unlimited())),
                        Both.of(side -> true)))
            .toList();
    Agreement forged =
        new Agreement(
            Requirement.EQUAL,
            evidence.modes(),
            List.of(new IntervalSet(), new IntervalSet()),
            List.of(),
            starts);
    assertRefused(new LexerProof(grammars, languages, proof.alphabet(), forged), flaw);
  }

  @Test
  void refusesADifferenceOnATokenThatTheParserDoesUse() {
    LexerProof unused = proof(LEXER.replace("mode TAG;", "BANG : '!' ; mode TAG;"), LEXER);
    unused.replay(unused.originals(), Budget.unlimited());
    Cfg using =
        Grammars.linked(
                "P.g4",
                "parser grammar P; options { tokenVocab = L; } s : .* ;",
                "L.g4",
                LEXER.replace("mode TAG;", "BANG : '!' ; mode TAG;"))
            .grammar()
            .language("s");
    assertThatThrownBy(
            () ->
                new LexerProof(
                        unused.grammars(),
                        new Both<>(using, unused.originals().reference()),
                        unused.alphabet(),
                        unused.agreement())
                    .replay(unused.originals(), Budget.unlimited()))
        .isInstanceOf(Proof.Flaw.class);
  }

  @ParameterizedTest
  @EnumSource(names = {"EQUAL", "SUBSET"})
  void refusesAnAgreementForAnotherRequirement(Requirement claimed) {
    Both<Grammar> grammars =
        new Both<>(LEXER.replace("[0-9]+", "[0-9]+ | '!'"), LEXER).map(LexerProofTest::grammar);
    Pairing pairing =
        Pairing.of(grammars, TokenOptions.DEFAULT, Requirement.SUPERSET, Budget.unlimited());
    Agreement oneWay = pairing.lexers().orElseThrow().agreement().orElseThrow();
    Agreement forged =
        new Agreement(claimed, oneWay.modes(), oneWay.blanks(), oneWay.places(), oneWay.twins());

    assertRefused(
        new LexerProof(
            grammars,
            grammars.map(grammar -> grammar.language("s")),
            pairing.question(Requirement.SUPERSET).alphabet(),
            forged),
        "not listed");
    assertThatThrownBy(() -> pairing.question(claimed))
        .isInstanceOf(IllegalArgumentException.class);
  }

  private LexerProof with(
      List<Both<Integer>> modes, List<IntervalSet> blanks, List<Place> places, List<Place> twins) {
    return new LexerProof(
        proof.grammars(),
        proof.originals(),
        proof.alphabet(),
        new Agreement(Requirement.EQUAL, modes, blanks, places, twins));
  }

  private static List<Place> without(List<Place> places, Place missing) {
    return places.stream().filter(place -> !place.equals(missing)).toList();
  }

  private static void assertRefused(LexerProof tampered, String flaw) {
    assertThatThrownBy(() -> tampered.replay(tampered.originals(), Budget.unlimited()))
        .isInstanceOf(Proof.Flaw.class)
        .hasMessageContaining(flaw);
  }

  private static LexerProof proof(String ours, String theirs) {
    Both<Grammar> grammars = new Both<>(ours, theirs).map(LexerProofTest::grammar);
    Pairing pairing = Pairing.of(grammars, TokenOptions.DEFAULT, Budget.unlimited());
    return new LexerProof(
        grammars,
        grammars.map(grammar -> grammar.language("s")),
        pairing.question(Requirement.EQUAL).alphabet(),
        pairing.lexers().orElseThrow().agreement().orElseThrow());
  }

  private static Grammar grammar(String lexer) {
    return Grammars.linked(
            "P.g4",
            "parser grammar P; options { tokenVocab = L; } s : (ID | N | OPEN NAME CLOSE)* ;",
            "L.g4",
            lexer)
        .grammar();
  }
}
