package dev.gramlens.benchmarks;

import dev.gramlens.core.Budget;
import dev.gramlens.core.InputException;
import dev.gramlens.service.CompareRequest;
import dev.gramlens.workspace.GrammarRef;
import dev.gramlens.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Misplaces the last {@code ^} of a grammar that can move to a later token, and times the
 * comparison of the trees.
 */
final class MisplacedRoots implements Benchmark {
  private static final int RUNS = 20;
  private static final Pattern ROOT_THEN_TOKEN = Pattern.compile("'\\^([^';]*'[^']+')(?![!^])");

  @Override
  public String description() {
    return "Time to find a misplaced ^ in each .g file";
  }

  @Override
  public void run(List<Path> grammars) throws IOException {
    Table table = new Table("Grammar", "Verdict", "Tokens", "First run (ms)", "Median (ms)");
    for (Path path : grammars.stream().filter(file -> file.toString().endsWith(".g")).toList()) {
      String text = Files.readString(path);
      Optional<MatchResult> last =
          ROOT_THEN_TOKEN.matcher(text).results().reduce((earlier, later) -> later);
      if (last.isPresent()) {
        MatchResult place = last.get();
        measure(
            path,
            text.substring(0, place.start())
                + "'"
                + place.group(1)
                + "^"
                + text.substring(place.end()),
            table);
      }
    }
  }

  private static void measure(Path path, String changed, Table table) {
    GrammarRef copy = GrammarRef.of(path.resolveSibling("misplaced-" + path.getFileName()));
    Workspace workspace = new Workspace();
    workspace.open(copy.uri(), 1, changed);
    Supplier<CompareRequest.Result> compare =
        () ->
            new CompareRequest()
                .run(
                    workspace.snapshot(),
                    new CompareRequest.Parameters(
                        copy, GrammarRef.of(path), "ast", null, null, false, null, null),
                    Budget.unlimited().withTimeout(5000));
    try {
      Stopwatch first = new Stopwatch();
      CompareRequest.Result result = compare.get();
      double firstMillis = first.millis();
      List<Double> millis = new ArrayList<>();
      for (int run = 0; run < RUNS; run++) {
        Stopwatch watch = new Stopwatch();
        result = compare.get();
        millis.add(watch.millis());
      }
      table.row(
          path.getFileName(),
          result.verdict(),
          result.counterexample() == null ? "" : result.counterexample().tokens().size(),
          firstMillis,
          Stopwatch.quantile(millis, 0.5));
    } catch (InputException refused) {
      table.row(path.getFileName(), "refused", "", "", "");
    }
  }
}
