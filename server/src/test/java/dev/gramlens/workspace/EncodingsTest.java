package dev.gramlens.workspace;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.core.Finding;
import dev.gramlens.core.InputException;
import dev.gramlens.core.Position;
import dev.gramlens.testing.TestProject;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingsTest {
  private static final String GRAMMAR =
      "grammar T;\n// déjà vu\ns : '😀' 'é' x EOF ;\n\tx : '語' | ;\nspare : 'x' ;\n";
  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private TestProject project;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    project = new TestProject(folder);
  }

  private String refusal(String name, byte[] bytes) {
    project.write(name, bytes);
    return Assertions.assertThrows(InputException.class, () -> project.model(name)).getMessage();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void everyUnicodeEncodingGivesTheSameText(String encoding) {
    for (String saved :
        List.of(GRAMMAR, "\uFEFF" + GRAMMAR, GRAMMAR + "\u001A", GRAMMAR + "\u001A\r\n")) {
      assertThat(Encodings.decode(saved.getBytes(Charset.forName(encoding))))
          .isEqualTo(new Decoded(GRAMMAR, false));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void lineEndsDoNotMoveAFinding(String lineEnd) {
    project.write("T.g4", GRAMMAR.strip().replace("\n", lineEnd));
    assertThat(project.findings("T.g4"))
        .extracting(finding -> finding.location().start())
        .containsExactly(new Position(4, 0));
  }

  @Test
  void aGuessMattersOnlyOutsideComments() {
    project.write("g.gram", "# café\nS -> a".getBytes(WINDOWS));
    assertThat(project.summary("g.gram")).isEmpty();
    project.write("g.gram", "# café\nS -> '€' | 'é'".getBytes(WINDOWS));
    assertThat(project.summary("g.gram")).containsExactly("warning suspect-character €");
    assertThat(project.assumptions("g.gram"))
        .singleElement()
        .asString()
        .startsWith("In g.gram, line 2: ")
        .contains("Windows-1252");
    project.write("g.gram", "# café\nS -> '€' | 'é'");
    assertThat(project.summary("g.gram")).isEmpty();
  }

  @Test
  void bytesThatAreUtf8ByChanceStayAGuess() {
    project.write("g.gram", "# déjà\nS -> 'É»'".getBytes(WINDOWS));
    assertThat(project.summary("g.gram")).containsExactly("warning suspect-character É");
  }

  @Test
  void aGuessInAnActionDoesNotMatter() {
    String code = "%{ /* François */ %}\n%%\ns : 'a' { puts(\"é\"); } ;\n";
    assertThat(project.write("g.y", code.getBytes(WINDOWS)).summary("g.y")).isEmpty();
    for (String literal :
        List.of(code + "s : \"€\" ;", "%token EURO \"€\"\n" + code + "s : EURO ;")) {
      assertThat(project.write("g.y", literal.getBytes(WINDOWS)).summary("g.y"))
          .containsExactly("warning suspect-character €");
    }
    project.write("T.g4", "grammar T; s : A EOF {/*é*/} ; A : [ä-ö] ;".getBytes(WINDOWS));
    assertThat(project.summary("T.g4")).containsExactly("warning suspect-character ä");
  }

  @Test
  void aStrayByteLeavesTheUtf8AroundItAlone() {
    byte[] bytes = "S → a | ε\n# caf?".getBytes(UTF_8);
    bytes[bytes.length - 1] = (byte) 0xE9;
    assertThat(Encodings.decode(bytes)).isEqualTo(new Decoded("S → a | ε\n# café", true));
    assertThat(project.write("g.gram", bytes).summary("g.gram")).isEmpty();
  }

  @Test
  void invisibleCharactersAreNamedUnlessTheyAreClearlyMeant() {
    project.write(
        "T.g4",
        "grammar T; // \u200B\ns : 'a\u200B' '\u00AD' 'b\u200B' EOF ;\nW : [\u00A0 ] -> skip ;");
    assertThat(project.findings("T.g4"))
        .singleElement()
        .extracting(Finding::message)
        .asString()
        .contains("'\\u200B' (zero width space)");
    project.open("g.gram", "S -> 'caf\uFFFD'");
    assertThat(project.summary("g.gram")).containsExactly("warning suspect-character \uFFFD");
  }

  @Test
  void settingsAndTokenListsAreDecodedLikeGrammars() {
    Charset wide = Charset.forName("UTF-16");
    project
        .write("gramlens.json", "{\r\n\"ignore\": \"missing-eof\"}\u001A".getBytes(wide))
        .write("Words.TOKENS", "A=1\r'é'=1\r".getBytes(wide))
        .write("P.g4", "parser grammar P; options { tokenVocab = Words; } s : 'é' ;");
    assertThat(project.summary("P.g4")).isEmpty();
    project.write("Words.TOKENS", "A=1\n'é'=1\n".getBytes(WINDOWS));
    assertThat(project.summary("P.g4")).containsExactly("warning suspect-character Words");
  }

  @Test
  void doubtfulCharactersInSettingsAreNamed() {
    project
        .write("g.gram", "S -> a")
        .write("gramlens.json", "{\"exclude\": \"é\"}".getBytes(WINDOWS));
    assertThat(project.findings("g.gram"))
        .singleElement()
        .extracting(Finding::message)
        .asString()
        .contains("Windows-1252");
    project.write("gramlens.json", "{\u00A0'k': 1}");
    assertThat(project.findings("g.gram"))
        .anyMatch(finding -> finding.message().contains("no-break space"));
  }

  @Test
  void whatIsNotTextIsRefusedInOneLine() {
    for (int seed = 0; seed < 50; seed++) {
      byte[] noise = new byte[400];
      new Random(seed).nextBytes(noise);
      assertThat(refusal("g.gram", noise)).endsWith("g.gram: it is a binary file, not text");
    }
    assertThat(refusal("g.gram", new byte[64])).endsWith("it is a binary file, not text");
    assertThat(refusal("g.gram", "{\\rtf1 S -> a}".getBytes(UTF_8)))
        .endsWith("it is rich text (RTF); save it as plain text");
    assertThat(refusal("g.gram", new byte[] {-1, -2, 'S', 0, '\n'})).contains("starts as UTF-16LE");
  }

  @Test
  void anEmptyFileIsRefusedButAnEmptyEditorIsNot() {
    assertThat(refusal("g.gram", new byte[0])).endsWith("g.gram: it is empty");
    assertThat(refusal("T.g4", "\uFEFF \r\n".getBytes(UTF_8))).endsWith("T.g4: it is empty");
    assertThat(project.open("g.gram", "").model("g.gram").grammar().rules()).isEmpty();
  }
}
