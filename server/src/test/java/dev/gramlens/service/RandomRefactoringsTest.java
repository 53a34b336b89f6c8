package dev.gramlens.service;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.core.Severity;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.Rule;
import dev.gramlens.notation.Linked;
import dev.gramlens.refactoring.Refactoring;
import dev.gramlens.refactoring.Refactorings;
import dev.gramlens.refactoring.Replacement;
import dev.gramlens.testing.BruteForce;
import dev.gramlens.testing.Grammars;
import dev.gramlens.testing.RandomGrammars;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Checks the edits as they are before the prover sees them, so that it cannot hide a wrong one. */
class RandomRefactoringsTest {
  private static final int LENGTH = 4;

  @Test
  void eachRefactoringKeepsTheLanguageAndReadsBack() {
    Random random = new Random(1);
    Set<Refactoring.Kind> seen = EnumSet.noneOf(Refactoring.Kind.class);
    for (int round = 0; round < 25; round++) {
      String rules = RandomGrammars.antlrRules(random);
      String flat = rules.replaceAll("[()?*+]", "");
      seen.addAll(checkAll("T.g4", "grammar T;\n" + rules));
      seen.addAll(checkAll("t.gram", rules.replace(":", "->").replace(" ;", "")));
      seen.addAll(checkAll("t.y", "%%\n" + flat));
      seen.addAll(
          checkAll("t.bnf", flat.replaceAll("r\\d", "<$0>").replace(":", "::=").replace(" ;", "")));
      seen.addAll(
          checkAll("t.ebnf", flat.replace(":", "=").replaceAll("(?<=['\\d]) (?=['r])", ", ")));
    }
    assertThat(seen).containsExactly(Refactoring.Kind.values());
  }

  private static Set<Refactoring.Kind> checkAll(String name, String text) {
    Linked before = Grammars.linked(name, text);
    Set<Refactoring> refactorings = new LinkedHashSet<>();
    for (Rule rule : before.grammar().rules()) {
      Stream.concat(
              Stream.of(rule.nameSpan()),
              rule.body().all(Expr.class).stream().limit(8).map(Expr::span))
          .forEach(
              span ->
                  refactorings.addAll(
                      Refactorings.at(before.files().get(0), before.grammar(), span, false)));
    }
    Set<Refactoring.Kind> seen = EnumSet.noneOf(Refactoring.Kind.class);
    Map<String, Set<List<String>>> expected = new HashMap<>();
    for (Refactoring refactoring : refactorings) {
      if (refactoring.outcome() instanceof Refactoring.Edits edits) {
        String edited = Replacement.apply(text, edits.replacements());
        String story = refactoring.title() + "\n" + text + "\n" + edited;
        Linked after = Grammars.linked(name, edited);
        assertThat(after.findings())
            .as(story)
            .noneMatch(finding -> finding.severity() == Severity.ERROR);
        for (String rule : edits.rules()) {
          assertThat(words(after.grammar(), rule))
              .as(story)
              .isEqualTo(expected.computeIfAbsent(rule, key -> words(before.grammar(), key)));
        }
        seen.add(refactoring.kind());
      }
    }
    return seen;
  }

  private static Set<List<String>> words(Grammar grammar, String rule) {
    return BruteForce.words(grammar.language(rule), LENGTH).stream()
        .map(grammar.vocabulary()::spell)
        .collect(Collectors.toSet());
  }
}
