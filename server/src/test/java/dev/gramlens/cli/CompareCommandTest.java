package dev.gramlens.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Requirement;
import dev.gramlens.core.Location;
import dev.gramlens.service.CompareRequest;
import dev.gramlens.workspace.GrammarRef;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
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
                tree: (List item ',')
            old.gram is stuck at the end, where it expects item
            new.gram:1:24: 'List' matches ',' here
              1 | List -> item (, item)* ,?
                |                        ^^
            old.gram:1:14: this part of 'List' does not match ','
              1 | List -> item (, item)*
                |              ^^^^^^^^^
            old.gram:1:17: 'List' is stuck here
              1 | List -> item (, item)*
                |                 ^^^^
            """);
  }

  @Test
  void jsonSpellsTokensAsTheAcceptingSideDoes() throws IOException {
    Terminal run =
        compare(
            "g4",
            "grammar G; s : 'a' EOF ; unused : '+' ;",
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
                 "otherTokens": null, "syntaxTrees": null, "refusal": ["is stuck at token 2, '+', where it expects the end"],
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
    assertThat(run.status()).isZero();
    assertThat(run.out()).startsWith("included: every sentence of");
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

  @Test
  void listsEachCauseOnce() throws IOException {
    String grammar = "S -> E ; | print E ;\nE -> n | E - n | ( E )\n";
    String reference = "S -> E ; | skip ;\nE -> n | ( E )\n";
    Terminal run = compare("gram", grammar, reference, "--all");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out().replace(folder + File.separator, ""))
        .contains(
            "    print n ;\n",
            "    n - n ;\n",
            "3. only old.gram accepts this sentence\n    skip ;\n",
            "different: 3 causes found; 2 only in new.gram, 1 only in old.gram\n")
        .doesNotContain("cut short");
    JsonObject limited =
        compare("gram", grammar, reference, "--limit", "2", "--format", "json").json();
    assertThat(limited.getAsJsonArray("counterexamples")).hasSize(2);
    assertThat(limited.get("unfinished").getAsBoolean()).isTrue();
    assertThat(compare("gram", grammar, reference, "--limit", "0").err())
        .contains("the limit must be from 1");
  }

  @Test
  void eachSideCanHaveItsOwnStartRule() throws IOException {
    assertThat(
            compare(
                    "gram",
                    "S -> x A\nA -> a | b",
                    "S -> y B\nB -> a",
                    "--start",
                    "A",
                    "--reference-start",
                    "B")
                .out())
        .contains("new.gram accepts this sentence\n    b\n");
  }

  @Test
  void excerptsOfARevisionComeFromThatRevision() throws IOException, InterruptedException {
    Path file = Files.writeString(folder.resolve("g.gram"), "S -> a | gone\n");
    git("init", "-q");
    git("add", ".");
    git("-c", "user.name=test", "-c", "user.email=test@example.invalid", "commit", "-qm", "First");
    Files.writeString(file, "S -> a\n");
    assertThat(Terminal.run("compare", file, "--against", "HEAD").out())
        .contains(
            "g.gram@HEAD accepts",
            "g.gram@HEAD:1:10: 'S' matches 'gone' here\n  1 | S -> a | gone\n");
    assertThat(Terminal.run("compare", file).err()).contains("name a reference");
  }

  @Test
  void aMalformedTokenPairIsNamed() throws IOException {
    assertThat(compare("gram", "S -> a", "S -> b", "--token-map", "a").err())
        .contains("as A=B, not 'a'");
  }

  @Test
  void tellsTwoTokensOfOneNameApart() throws IOException {
    assertThat(
            compare(
                    "g4",
                    "grammar G; s : GO EOF ; RUN : 'go' ;",
                    "grammar G; s : GO EOF ; GO : 'go' ;")
                .out())
        .contains("expects its own GO (a different token)");
  }

  @Test
  void aNoteOnBothSidesIsGivenOnce() throws IOException {
    Path file = Files.writeString(folder.resolve("a.ebnf"), "s ::= 'a' t\nt ::= 'b'");
    assertThat(Terminal.run("compare", file, file).out()).containsOnlyOnce("was read as");
  }

  @Test
  void anUnknownWithoutNotesPointsToNone() {
    StringWriter text = new StringWriter();
    Printer out = new Printer(new PrintWriter(text), false);
    GrammarRef any = GrammarRef.of("untitled:a.gram");
    VerdictPrinter.print(
        new CompareRequest.Result("unknown", null, null, null, null, null, List.of()),
        Requirement.EQUAL,
        false,
        new CounterexamplePrinter(out, new Both<>(any, any), (place, grammar) -> Location.NOWHERE),
        out);
    assertThat(text.toString()).contains("--timeout").doesNotContain("note");
  }

  private void git(String... arguments) throws IOException, InterruptedException {
    List<String> command = Stream.concat(Stream.of("git"), Stream.of(arguments)).toList();
    assertThat(new ProcessBuilder(command).directory(folder.toFile()).start().waitFor()).isZero();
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
