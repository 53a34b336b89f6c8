package dev.gramlens.service;

import com.google.gson.annotations.SerializedName;
import java.util.List;
import java.util.Locale;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * The grades of a class.
 *
 * @param requirements the names of what is required besides the comparison
 * @param answers in the order of their paths
 * @param notes what was doubtful in reading the reference
 */
public record GradeJson(
    String reference,
    List<String> requirements,
    List<Row> answers,
    List<Skipped> skipped,
    List<String> notes,
    Summary summary) {
  /** A pass is proved and a fail has a witness. An error is an answer that could not be graded. */
  public enum Grade {
    @SerializedName("pass")
    PASS,
    @SerializedName("fail")
    FAIL,
    @SerializedName("unknown")
    UNKNOWN,
    @SerializedName("error")
    ERROR;

    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * One answer.
   *
   * @param verdict that of {@code grammar/compare}; null if the comparison did not end
   * @param problem why the answer was not graded
   * @param respelled null unless it does not pass and its spelling is in doubt
   */
  public record Row(
      String uri,
      Grade grade,
      @Nullable String verdict,
      @Nullable CounterexampleJson counterexample,
      @Nullable Integer checkedUpToLength,
      List<Check> requirements,
      @Nullable String problem,
      List<String> notes,
      @Nullable Respelled respelled,
      long timeMs) {
    static Row ungraded(String uri, Grade grade, String problem, long timeMs) {
      return new Row(uri, grade, null, null, null, List.of(), problem, List.of(), null, timeMs);
    }

    Row with(Respelled other) {
      return new Row(
          uri,
          grade,
          verdict,
          counterexample,
          checkedUpToLength,
          requirements,
          problem,
          notes,
          other,
          other.result().timeMs());
    }
  }

  /**
   * An answer as it may be meant. That is a guess, so it never changes the answer's grade.
   *
   * @param lines those that differ from the answer's
   */
  public record Respelled(List<String> lines, Row result) {}

  /** How an answer meets one requirement, with the evidence for a fail. */
  public record Check(String name, Grade grade, @Nullable String detail) {}

  /** Something in a folder that is not an answer. */
  public record Skipped(String uri, String reason) {}

  /** The number of answers with each grade, and the time for all of them. */
  public record Summary(long pass, long fail, long unknown, long error, long timeMs) {
    static Summary of(List<Row> rows, long timeMs) {
      ToLongFunction<Grade> count =
          grade -> rows.stream().filter(row -> row.grade() == grade).count();
      return new Summary(
          count.applyAsLong(Grade.PASS),
          count.applyAsLong(Grade.FAIL),
          count.applyAsLong(Grade.UNKNOWN),
          count.applyAsLong(Grade.ERROR),
          timeMs);
    }
  }
}
