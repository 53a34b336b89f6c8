package dev.gramlens.service;

import dev.gramlens.core.Budget;
import dev.gramlens.core.InputException;
import dev.gramlens.core.Words;
import dev.gramlens.notation.Notation;
import dev.gramlens.service.GradeJson.Check;
import dev.gramlens.service.GradeJson.Grade;
import dev.gramlens.service.GradeJson.Row;
import dev.gramlens.workspace.GrammarRef;
import dev.gramlens.workspace.Model;
import dev.gramlens.workspace.Snapshot;
import dev.gramlens.workspace.Workspace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.LongSupplier;

/** Grades single answers. Each is read in a workspace of its own, and leaves nothing behind. */
final class Grader {
  /** Of the time that is left; the comparison comes last and takes the rest. */
  private static final double CRITERION_SHARE = 0.4;

  private static final long TRIAL_MILLIS = 200;

  private final Exercise exercise;
  private final List<Criterion> criteria;
  private final String usualNotation;
  private final List<String> referenceDoubts;

  /** An {@link InputException} says why no answer could be graded against this reference. */
  Grader(Exercise exercise) {
    this.exercise = exercise;
    criteria = Criterion.of(exercise);
    Snapshot snapshot = snapshot();
    Model reference = snapshot.model(exercise.reference());
    // A mode that does not suit the reference is refused here, and not in every row.
    Optional<?> unused =
        Budget.unlimited()
            .withTimeout(TRIAL_MILLIS)
            .run(budget -> Optional.of(compare(snapshot, exercise.reference(), budget)));
    usualNotation =
        Objects.requireNonNullElse(exercise.notation(), reference.files().get(0).notation().id());
    if (Notation.withId(usualNotation).isEmpty()) {
      throw new InputException(
          Words.quoted(usualNotation) + " is not a notation; --help lists them");
    }
    referenceDoubts = Doubts.of(reference);
  }

  List<String> requirements() {
    return criteria.stream().map(Criterion::name).toList();
  }

  List<String> referenceDoubts() {
    return referenceDoubts;
  }

  /** An {@link InputException} says why the answer cannot be graded. */
  Row grade(Path file, Budget budget, LongSupplier elapsedMillis) {
    Snapshot snapshot = snapshot();
    GrammarRef answer = locate(file, snapshot);
    Model model = snapshot.model(answer);
    Preparation.withLanguage(model);
    List<Check> checks =
        criteria.stream().map(criterion -> check(criterion, model, budget)).toList();
    CompareRequest.Result result =
        budget.run(rest -> Optional.of(compare(snapshot, answer, rest))).orElse(null);
    if (result == null) {
      return new Row(
          answer.uri(),
          overall("unknown", checks),
          "unknown",
          null,
          null,
          checks,
          null,
          notes(model, List.of()),
          elapsedMillis.getAsLong());
    }
    return new Row(
        answer.uri(),
        overall(result.verdict(), checks),
        result.verdict(),
        result.counterexample(),
        result.checkedUpToLength(),
        checks,
        null,
        notes(model, result.assumptions()),
        elapsedMillis.getAsLong());
  }

  private Snapshot snapshot() {
    return new Workspace().snapshot().configuringOnly(exercise.reference().uri());
  }

  private CompareRequest.Result compare(Snapshot snapshot, GrammarRef answer, Budget budget) {
    return new CompareRequest().run(snapshot, exercise.comparison(answer), budget);
  }

  private GrammarRef locate(Path file, Snapshot snapshot) {
    GrammarRef answer =
        GrammarRef.of(file)
            .withNotation(Notation.ofFile(file.toString()).map(Notation::id).orElse(usualNotation));
    String start = exercise.reference().start();
    return start != null && snapshot.model(answer).grammar().rule(start).isPresent()
        ? answer.withStart(start)
        : answer;
  }

  private static Check check(Criterion criterion, Model answer, Budget budget) {
    return budget
        .withShareOfTime(CRITERION_SHARE)
        .run(share -> Optional.of(criterion.check(answer, share)))
        .orElseGet(criterion::unknown);
  }

  /** One refuted demand fails an answer, whatever is unknown; a pass needs all of them proved. */
  private static Grade overall(String verdict, List<Check> checks) {
    List<Grade> grades = checks.stream().map(Check::grade).toList();
    if (verdict.equals("different") || grades.contains(Grade.FAIL)) {
      return Grade.FAIL;
    }
    return verdict.equals("unknown") || grades.contains(Grade.UNKNOWN) ? Grade.UNKNOWN : Grade.PASS;
  }

  private List<String> notes(Model answer, List<String> assumptions) {
    List<String> notes = new ArrayList<>(Doubts.of(answer));
    // The advice to pair tokens is for two grammars, not for a class.
    assumptions.stream()
        .filter(note -> !referenceDoubts.contains(note) && !note.contains("--token-map"))
        .forEach(notes::add);
    answer.files().stream()
        .skip(1)
        .forEach(
            part -> notes.add("It also reads " + Words.visible(part.source().fileName()) + "."));
    if (answer.source().text().contains("gramlens:")) {
      notes.add(
          "Its 'gramlens:' comments do not count; it starts from "
              + Words.quoted(answer.start())
              + ".");
    }
    return notes.stream().distinct().toList();
  }
}
