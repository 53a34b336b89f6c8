package dev.gramlens.service;

import dev.gramlens.core.Budget;
import dev.gramlens.core.InputException;
import dev.gramlens.core.Words;
import dev.gramlens.grammar.Tool;
import dev.gramlens.notation.Notation;
import dev.gramlens.notation.plain.Respelling;
import dev.gramlens.service.GradeJson.Check;
import dev.gramlens.service.GradeJson.Grade;
import dev.gramlens.service.GradeJson.Respelled;
import dev.gramlens.service.GradeJson.Row;
import dev.gramlens.workspace.GrammarRef;
import dev.gramlens.workspace.Model;
import dev.gramlens.workspace.Snapshot;
import dev.gramlens.workspace.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;

/** Grades single answers. Each is read in a workspace of its own, and leaves nothing behind. */
final class Grader {
  /** Of the time that is left; the comparison comes last and takes the rest. */
  private static final double CRITERION_SHARE = 0.4;

  private static final long TRIAL_MILLIS = 200;
  private static final int ROUNDS_OF_RESPELLING = 5;

  /** In characters. Nobody writes more by hand in a notation that they have not tried out. */
  private static final int LONGEST_RESPELLED = 20_000;

  private static final CompareRequest.Result OUT_OF_TIME =
      new CompareRequest.Result("unknown", null, null, null, null, null, List.of());

  private final Exercise exercise;
  private final List<Criterion> criteria;
  private final String usualNotation;
  private final Model reference;

  /** An {@link InputException} says why no answer could be graded against this reference. */
  Grader(Exercise exercise) {
    this.exercise = exercise;
    criteria = Criterion.of(exercise);
    Snapshot snapshot = snapshot();
    reference = snapshot.model(exercise.reference());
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
  }

  List<String> requirements() {
    return criteria.stream().map(Criterion::name).toList();
  }

  List<String> referenceDoubts() {
    return Doubts.of(reference);
  }

  /** An {@link InputException} says why the file cannot be read. */
  Row grade(Path file, Budget budget, LongSupplier elapsedMillis) {
    Snapshot snapshot = snapshot();
    GrammarRef answer = locate(file, snapshot);
    Row row = asWritten(snapshot, answer, budget, elapsedMillis);
    if (row.grade() == Grade.PASS) {
      return row;
    }
    try {
      return budget
          .run(rest -> respelled(snapshot, answer, rest, elapsedMillis))
          .map(row::with)
          .orElse(row);
    } catch (InputException unreadableGuess) {
      return row;
    }
  }

  private Row asWritten(
      Snapshot snapshot, GrammarRef answer, Budget budget, LongSupplier elapsedMillis) {
    Model model = snapshot.model(answer);
    try {
      Preparation.withLanguage(model);
      List<Check> checks =
          criteria.stream().map(criterion -> check(criterion, model, budget)).toList();
      CompareRequest.Result result =
          budget.run(rest -> Optional.of(compare(snapshot, answer, rest))).orElse(OUT_OF_TIME);
      return new Row(
          answer.uri(),
          overall(result.verdict(), checks),
          result.verdict(),
          result.counterexample(),
          result.checkedUpToLength(),
          checks,
          null,
          new AnswerNotes(reference, model)
              .all(result.assumptions(), result.verdict().equals("different")),
          null,
          elapsedMillis.getAsLong());
    } catch (InputException refusal) {
      return Row.ungraded(
          answer.uri(),
          Grade.ERROR,
          AnswerNotes.reworded(refusal.getMessage()),
          elapsedMillis.getAsLong());
    }
  }

  /** The answer as it may be meant, if that is another text and can be graded. */
  private Optional<Respelled> respelled(
      Snapshot snapshot, GrammarRef answer, Budget budget, LongSupplier elapsedMillis) {
    Model model = snapshot.model(answer);
    String written = model.source().text();
    if (model.grammar().tool() != Tool.NONE || written.length() > LONGEST_RESPELLED) {
      return Optional.empty();
    }
    for (int round = 0; round < ROUNDS_OF_RESPELLING; round++) {
      String text =
          Respelling.of(model.files().get(0), model.findings(), reference.grammar().vocabulary());
      if (text.equals(model.source().text())) {
        break;
      }
      model = snapshot.model(answer.withText(text));
    }
    String meant = model.source().text();
    if (meant.equals(written)) {
      return Optional.empty();
    }
    Set<String> unchanged = written.lines().collect(Collectors.toSet());
    List<String> changed =
        meant.lines().filter(line -> !unchanged.contains(line)).map(String::strip).toList();
    return Optional.of(asWritten(snapshot, answer.withText(meant), budget, elapsedMillis))
        .filter(row -> row.grade() != Grade.ERROR)
        .map(row -> new Respelled(changed, row));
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
}
