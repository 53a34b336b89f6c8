package dev.gramlens.benchmarks;

import java.util.List;

/** Wall-clock time since it was made. */
final class Stopwatch {
  private final long start = System.nanoTime();

  double millis() {
    return (System.nanoTime() - start) / 1e6;
  }

  /** The value that this share of the measurements does not exceed. */
  static double quantile(List<Double> measurements, double share) {
    return measurements.stream()
        .sorted()
        .toList()
        .get(Math.max(0, (int) Math.ceil(share * measurements.size()) - 1));
  }
}
