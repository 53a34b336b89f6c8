package dev.gramlens.service;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Source;
import dev.gramlens.testing.TestProject;
import dev.gramlens.workspace.TextChange;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever the caches hold, diagnostics after any edits are those of a fresh read. */
class EditSequenceTest {
  private static final Map<String, String> FILES =
      new TreeMap<>(
          Map.of(
              "Main.g4",
              """
              parser grammar Main;
              options { tokenVocab = Words; }
              import Part;
              s : item* EOF;
              item : A B? | A part | sum;
              sum : sum '+' sum | B;
              spare : spare C;
              """,
              "Part.g4",
              "parser grammar Part;\npart : C part | C part A part | B;\nlost : A;\n",
              "Words.g4",
              """
              lexer grammar Words;
              tokens { T }
              A : 'a';
              B : 'b';
              C : 'c';
              D : 'd';
              PLUS : '+';
              """,
              "g.gram",
              "S -> S + S | A B\nA -> a | a b\n  | ε\nB -> b\nA -> c\nLost -> Lost x\n"));
  private static final List<String> INSERTS =
      List.of(
          " ",
          " ",
          "\n",
          "\n",
          "\n// note\n",
          "/* c */",
          "\n// gramlens: ignore ll-conflict\n",
          "\n// gramlens: start spare Lost\n",
          " A ",
          " item ",
          "|",
          ";",
          "*",
          "(",
          "'",
          "😀",
          "");

  @Test
  void editsGiveTheDiagnosticsOfAFreshRead(@TempDir Path folder) {
    Set<String> codes = new HashSet<>();
    for (int seed = 0; seed < 12; seed++) {
      Random random = new Random(seed);
      TestProject edited = new TestProject(folder);
      Map<String, String> texts = new TreeMap<>(FILES);
      texts.forEach(edited::open);
      for (int version = 2; version < 14; version++) {
        edit(edited, texts, version, random);
        TestProject fresh = new TestProject(folder);
        texts.forEach(fresh::open);
        for (String name : texts.keySet()) {
          List<DiagnosticJson> expected = check(fresh, name);
          assertThat(check(edited, name))
              .as("seed %d, %s of %s", seed, name, texts)
              .isEqualTo(expected);
          expected.forEach(diagnostic -> codes.add(diagnostic.code()));
        }
      }
    }
    assertThat(codes)
        .contains(
            "syntax-error",
            "undefined-symbol",
            "ll-conflict",
            "unreachable-rule",
            "unused-token",
            "ambiguity");
  }

  private static void edit(
      TestProject project, Map<String, String> texts, int version, Random random) {
    String name = List.copyOf(texts.keySet()).get(random.nextInt(texts.size()));
    String text = texts.get(name);
    Source source = new Source(name, text);
    int from = random.nextInt(text.length() + 1);
    if (random.nextBoolean()) {
      from = source.line(source.position(from).line()).end();
    }
    int to = random.nextInt(4) == 0 ? Math.min(text.length(), from + random.nextInt(8)) : from;
    String insert = INSERTS.get(random.nextInt(INSERTS.size()));
    texts.put(name, text.substring(0, from) + insert + text.substring(to));
    project
        .workspace()
        .change(
            project.uri(name),
            version,
            List.of(new TextChange(source.position(from), source.position(to), insert)));
  }

  private static List<DiagnosticJson> check(TestProject project, String name) {
    return DiagnosticJson.of(
        Diagnoser.full(project.workspace().snapshot(), project.ref(name), Budget.unlimited())
            .findings());
  }
}
