package dev.gramlens.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareCommandTest {
  @TempDir Path folder;

  @Test
  void explainsADifference() throws IOException {
    Terminal run = compare("gram", "List -> item (, item)* ,?\n", "List -> item (, item)*\n");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out().replace(folder + File.separator, ""))
        .isEqualTo(
            """
            different: only new.gram accepts this sentence
                item ,
                tree: (List 'item' ',')
            old.gram is stuck at the end, where it expects item
            new.gram:1:9: 'List' matches the last token here
              1 | List -> item (, item)* ,?
                |         ^^^^^^^^^^^^^^^^^
            """);
  }

  @Test
  void jsonSpellsTokensAsTheAcceptingSideDoes() throws IOException {
    Terminal run =
        compare(
            "g4",
            "grammar G; s : 'a' EOF ;",
            "grammar G; s : A t? EOF ; t : '+' ; A : 'a' ;",
            "--format",
            "json");
    JsonObject example = run.json().getAsJsonObject("counterexample");
    assertThat(example.remove("locations").toString()).contains("\"side\":\"reference\"", "old.g4");
    assertThat(example)
        .isEqualTo(
            JsonParser.parseString(
                """
                {"tokens": ["A", "'+'"], "text": "a+", "noText": null, "acceptedBy": "reference", "shortest": true,
                 "rejection": {"position": 1, "expected": [], "couldEnd": true},
                 "tree": {"text": "(s 'a' (t '+'))", "nodes": [
                   {"depth": 0, "rule": "s", "token": null, "from": 0, "to": 2},
                   {"depth": 1, "rule": null, "token": "A", "from": 0, "to": 1},
                   {"depth": 1, "rule": "t", "token": null, "from": 1, "to": 2},
                   {"depth": 2, "rule": null, "token": "'+'", "from": 1, "to": 2}]}}
                """));
  }

  @Test
  void anAllowedExtraSentenceIsNoCounterexample() throws IOException {
    Terminal run =
        compare("gram", "S -> a | b", "S -> a", "--require", "superset", "--timeout", "2m");
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.out()).startsWith("unknown: no counterexample has up to 512 tokens");
  }

  @Test
  void runningOutOfTimeIsUnknown() throws IOException {
    Terminal run = compare("gram", "S -> a", "S -> b", "--timeout", "0");
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.out()).contains("time ran out");
  }

  @Test
  void anEmptyLanguageIsNamed() throws IOException {
    assertThat(compare("gram", "S -> ε", "S -> a S").out())
        .contains("accepts the empty sentence", "accepts no sentence at all");
  }

  @Test
  void aBrokenGrammarOrALexerGetsNoVerdict() throws IOException {
    Terminal broken = compare("g4", "grammar G; s : missing ;", "grammar G; s : 'a' ;");
    assertThat(broken.status()).isEqualTo(2);
    assertThat(broken.err()).contains("[undefined-symbol]");
    assertThat(compare("g4", "grammar G; s : 'a' ;", "lexer grammar L; A : 'a' ;").err())
        .contains("old.g4 has no parser rules");
  }

  private Terminal compare(String extension, String grammar, String reference, String... options)
      throws IOException {
    List<Object> arguments =
        new ArrayList<>(
            List.of(
                "compare",
                Files.writeString(folder.resolve("new." + extension), grammar),
                Files.writeString(folder.resolve("old." + extension), reference)));
    arguments.addAll(List.of(options));
    return Terminal.run(arguments.toArray());
  }
}
