package dev.gramlens.core;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Something to tell the author about one place.
 *
 * @param message one line; it holds no line numbers, so it stays true when the text moves
 * @param details further lines, such as a witness
 */
public record Finding(
    Code code,
    Severity severity,
    Location location,
    String message,
    List<String> details,
    List<Related> related,
    List<Fix> fixes) {

  /** Another place that takes part in the finding. */
  public record Related(Location location, String message) {}

  /** A replacement that mends the finding. */
  public record Fix(String title, Location location, String newText) {}

  public Finding(Code code, Severity severity, Location location, String message) {
    this(code, severity, location, message, List.of(), List.of(), List.of());
  }

  public Finding withSeverity(Severity other) {
    return new Finding(code, other, location, message, details, related, fixes);
  }

  public Finding withDetail(String line) {
    return new Finding(code, severity, location, message, plus(details, line), related, fixes);
  }

  public Finding withRelated(Location place, String note) {
    return new Finding(
        code, severity, location, message, details, plus(related, new Related(place, note)), fixes);
  }

  public Finding withFix(String title, Location place, String newText) {
    return new Finding(
        code,
        severity,
        location,
        message,
        details,
        related,
        plus(fixes, new Fix(title, place, newText)));
  }

  /** This finding with each of its places passed through {@code move}. */
  public Finding moved(UnaryOperator<Location> move) {
    return new Finding(
        code,
        severity,
        move.apply(location),
        message,
        details,
        related.stream().map(r -> new Related(move.apply(r.location()), r.message())).toList(),
        fixes.stream()
            .map(f -> new Fix(f.title(), move.apply(f.location()), f.newText()))
            .toList());
  }

  /** Every place that this finding mentions. */
  public Stream<Location> places() {
    return Stream.concat(
        Stream.of(location),
        Stream.concat(related.stream().map(Related::location), fixes.stream().map(Fix::location)));
  }

  private static <T> List<T> plus(List<T> list, T last) {
    return Stream.concat(list.stream(), Stream.of(last)).toList();
  }
}
