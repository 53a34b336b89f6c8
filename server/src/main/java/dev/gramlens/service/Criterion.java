package dev.gramlens.service;

import dev.gramlens.ambiguity.AmbiguityAnalysis;
import dev.gramlens.checks.NormalForm;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Words;
import dev.gramlens.grammar.Rule;
import dev.gramlens.lookahead.LlK;
import dev.gramlens.service.GradeJson.Check;
import dev.gramlens.service.GradeJson.Grade;
import dev.gramlens.workspace.Model;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Something that an exercise requires of an answer by itself, without the reference. */
sealed interface Criterion {
  String name();

  /** May throw {@link Budget.Exhausted}. */
  Check check(Model answer, Budget budget);

  /** The cheapest first. */
  static List<Criterion> of(Exercise exercise) {
    List<Criterion> criteria = new ArrayList<>();
    if (exercise.form() != null) {
      criteria.add(new InForm(exercise.form()));
    }
    if (exercise.lookahead() != null) {
      criteria.add(new Predictable(exercise.lookahead()));
    }
    if (exercise.unambiguous()) {
      criteria.add(new Unambiguous(exercise.seed()));
    }
    return criteria;
  }

  default Check unknown() {
    return new Check(name(), Grade.UNKNOWN, null);
  }

  /** A pass unless there is an objection. */
  default Check decided(Optional<String> objection) {
    return new Check(name(), objection.isEmpty() ? Grade.PASS : Grade.FAIL, objection.orElse(null));
  }

  /** Chomsky or Greibach normal form. */
  record InForm(NormalForm form) implements Criterion {
    private static final int LONGEST_ALTERNATIVE = 60;

    @Override
    public String name() {
      return form == NormalForm.CHOMSKY ? "Chomsky form" : "Greibach form";
    }

    @Override
    public Check check(Model answer, Budget budget) {
      return decided(form.offence(answer.grammar(), answer.start()).map(InForm::describe));
    }

    private static String describe(NormalForm.Offence offence) {
      Rule rule = offence.rule();
      String text =
          rule.source().text(offence.alternative().span()).strip().replaceAll("\\s+", " ");
      return "line %d: %s -> %s %s"
          .formatted(
              rule.locate(offence.alternative()).start().line() + 1,
              rule.name(),
              text.isEmpty() ? "ε" : Words.shorten(text, LONGEST_ALTERNATIVE),
              offence.reason());
    }
  }

  /** LL(k), with left-recursive rules as they are written. */
  record Predictable(int k) implements Criterion {
    @Override
    public String name() {
      return "LL(" + k + ")";
    }

    @Override
    public Check check(Model answer, Budget budget) {
      return decided(LlK.objection(answer.grammar().languageAsWritten(answer.start()), k, budget));
    }
  }

  /** No sentence has two trees. */
  record Unambiguous(long seed) implements Criterion {
    @Override
    public String name() {
      return "unambiguous";
    }

    @Override
    public Check check(Model answer, Budget budget) {
      AmbiguityAnalysis analysis = AmbiguityAnalysis.of(answer.grammar(), 1, seed, budget);
      if (analysis.verdict() == AmbiguityAnalysis.Verdict.UNAMBIGUOUS) {
        return decided(Optional.empty());
      }
      return analysis.witnesses().stream()
          .filter(witness -> !witness.throughPredicate())
          .findFirst()
          .map(witness -> String.join(" ", answer.grammar().vocabulary().spell(witness.sentence())))
          .map(
              tokens -> decided(Optional.of("two trees for: " + (tokens.isEmpty() ? "ε" : tokens))))
          .orElseGet(this::unknown);
    }
  }
}
