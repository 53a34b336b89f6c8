package dev.gramlens.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * Measures how soon a warm server lets go of each request: past its timeout, and once cancelled.
 */
final class Deadlines implements Benchmark {
  private static final List<Integer> TIMEOUTS = List.of(200, 500, 2000);
  private static final List<Integer> CANCELLED_AFTER = List.of(50, 700);
  private static final int WARM_UP_MILLIS = 1500;
  private static final int PATIENT_MILLIS = 600_000;

  @Override
  public String description() {
    return "Milliseconds past the timeout (negative: answered before it), and from a cancellation"
        + " to the end of the work, on grammars not yet read";
  }

  @Override
  public void run(List<Path> grammars) throws IOException, InterruptedException {
    Table table =
        new Table(
            Stream.of(
                    Stream.of("Grammar", "Request"),
                    TIMEOUTS.stream().map(millis -> "Past " + millis + " ms"),
                    CANCELLED_AFTER.stream().map(millis -> "Cancelled at " + millis + " ms"))
                .flatMap(part -> part)
                .toArray(String[]::new));
    for (Path grammar : grammars) {
      try (ServerProcess server = new ServerProcess()) {
        for (Errand errand : Errand.allFor(grammar)) {
          server.ask(errand.method(), errand.params(WARM_UP_MILLIS));
          List<Object> row = new ArrayList<>(List.of(grammar.getFileName(), errand.title()));
          for (int timeout : TIMEOUTS) {
            row.add(overrun(server, errand, timeout));
          }
          for (int delay : CANCELLED_AFTER) {
            row.add(errand.showsProgress() ? release(server, errand, delay) : "not visible");
          }
          table.row(row.toArray());
        }
      }
    }
  }

  private static double overrun(ServerProcess server, Errand errand, int timeout)
      throws IOException {
    server.ask(errand.method(), errand.params(timeout));
    return server.millisToLastMessage() - timeout;
  }

  /**
   * The reply to a cancelled request comes at once, but its progress ends only when its thread is
   * done. That is watched, since the CPU time of the process also counts the compiler's threads.
   */
  private static Object release(ServerProcess server, Errand errand, int delay)
      throws IOException, InterruptedException {
    Map<String, Object> params = errand.params(PATIENT_MILLIS);
    String token = errand.title() + " " + delay;
    params.put("workDoneToken", token);
    int id = server.start(errand.method(), params);
    Thread.sleep(delay);
    server.tell("$/cancelRequest", Map.of("id", id));
    OptionalDouble millis = server.awaitCancellation(id, token);
    return millis.isPresent() ? millis.getAsDouble() : "done before";
  }
}
