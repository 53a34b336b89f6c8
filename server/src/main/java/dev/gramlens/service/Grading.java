package dev.gramlens.service;

import static java.util.Objects.requireNonNull;

import dev.gramlens.core.Budget;
import dev.gramlens.core.InputException;
import dev.gramlens.core.Threads;
import dev.gramlens.core.Words;
import dev.gramlens.service.GradeJson.Grade;
import dev.gramlens.service.GradeJson.Row;
import dev.gramlens.service.Submissions.Answer;
import dev.gramlens.workspace.Uris;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongSupplier;

/** Grades a class on all cores, so that whatever goes wrong with one answer costs only its row. */
public final class Grading {
  /** How long past its timeout an answer may take to read, or to spell its counterexample. */
  private static final long GRACE_MILLIS = 5000;

  /** Is told, from any thread, how many of the answers are graded. */
  public interface Progress {
    void report(int done, int total);
  }

  private final Exercise exercise;
  private final Grader grader;

  private Grading(Exercise exercise) {
    this.exercise = exercise;
    grader = new Grader(exercise);
  }

  /** An {@link InputException} is about the reference or the paths, never about one answer. */
  public static GradeJson of(Exercise exercise, List<Path> paths, Progress progress) {
    LongSupplier elapsed = stopwatch();
    Grading grading = new Grading(exercise);
    Submissions submissions = new Submissions(exercise.reference().uri(), paths);
    if (submissions.answers().stream()
        .allMatch(
            answer ->
                paths.stream()
                    .anyMatch(
                        path ->
                            Files.isDirectory(path)
                                && path.toAbsolutePath().normalize().equals(answer.path())))) {
      throw new InputException(
          "there is no answer to grade in "
              + Words.list(
                  paths.stream().map(path -> Words.quoted(path.toString())).toList(), 3, "or"));
    }
    List<Row> rows = grading.gradeAll(submissions.answers(), progress);
    return new GradeJson(
        exercise.reference().uri(),
        grading.grader.requirements(),
        rows,
        submissions.skipped(),
        grading.grader.referenceDoubts(),
        GradeJson.Summary.of(rows, elapsed.getAsLong()));
  }

  private List<Row> gradeAll(List<Answer> answers, Progress progress) {
    ExecutorService cores =
        Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
    AtomicInteger done = new AtomicInteger();
    List<Row> rows = new ArrayList<>();
    try {
      List<CompletableFuture<Row>> pending =
          answers.stream()
              .map(
                  answer ->
                      CompletableFuture.supplyAsync(() -> grade(answer), cores)
                          .whenComplete(
                              (row, failure) ->
                                  progress.report(done.incrementAndGet(), answers.size())))
              .toList();
      pending.forEach(row -> rows.add(row.join()));
    } finally {
      cores.shutdownNow();
    }
    // All threads share one heap, so a greedy answer may have starved its neighbour.
    if (answers.size() > 1 && heapWasCrowded()) {
      for (int index = 0; index < rows.size(); index++) {
        if (isUndecided(rows.get(index))) {
          rows.set(index, grade(answers.get(index)));
        }
      }
    }
    return rows;
  }

  /** The work has a thread of its own, which is left behind if it overruns its budget. */
  private Row grade(Answer answer) {
    String uri = Uris.of(answer.path());
    if (answer.problem() != null) {
      return Row.ungraded(uri, Grade.ERROR, answer.problem(), 0);
    }
    LongSupplier elapsed = stopwatch();
    Budget budget = Budget.unlimited().withTimeout(exercise.timeoutMs());
    FutureTask<Row> work = new FutureTask<>(() -> grader.grade(answer.path(), budget, elapsed));
    Thread worker = Threads.named("grade").newThread(work);
    worker.setDaemon(true);
    worker.start();
    try {
      return work.get(exercise.timeoutMs() + GRACE_MILLIS, TimeUnit.MILLISECONDS);
    } catch (ExecutionException failed) {
      return failure(uri, requireNonNull(failed.getCause()), elapsed.getAsLong());
    } catch (TimeoutException overdue) {
      return Row.ungraded(uri, Grade.UNKNOWN, "out of time", elapsed.getAsLong());
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      return Row.ungraded(uri, Grade.UNKNOWN, "cancelled", elapsed.getAsLong());
    } finally {
      budget.cancel();
    }
  }

  private static Row failure(String uri, Throwable cause, long millis) {
    if (cause instanceof InputException refusal) {
      return Row.ungraded(uri, Grade.ERROR, refusal.getMessage(), millis);
    }
    return Row.ungraded(
        uri,
        Grade.UNKNOWN,
        cause instanceof OutOfMemoryError
            ? "out of memory"
            : "internal error; please report it with this file: " + cause,
        millis);
  }

  private static boolean isUndecided(Row row) {
    return row.grade() == Grade.UNKNOWN
        || "unknown".equals(row.verdict())
        || row.requirements().stream().anyMatch(check -> check.grade() == Grade.UNKNOWN);
  }

  private static boolean heapWasCrowded() {
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .anyMatch(
            pool ->
                pool.getType() == MemoryType.HEAP
                    && pool.getPeakUsage().getUsed() > Runtime.getRuntime().maxMemory() / 2);
  }

  private static LongSupplier stopwatch() {
    long began = System.nanoTime();
    return () -> TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - began);
  }
}
