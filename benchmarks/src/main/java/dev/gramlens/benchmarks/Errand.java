package dev.gramlens.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gramlens.comparison.predictive.Obstacles;
import dev.gramlens.core.Position;
import dev.gramlens.grammar.Terminal;
import dev.gramlens.grammar.Tool;
import dev.gramlens.parsing.TreeOperators;
import dev.gramlens.service.Requests;
import dev.gramlens.workspace.GrammarRef;
import dev.gramlens.workspace.Model;
import dev.gramlens.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** A request that keeps the server busy with a grammar. */
record Errand(String title, String method, Path grammar, Map<String, ?> more) {
  private static final int LONGEST_INPUT = 2000;
  private static final AtomicInteger VERSIONS = new AtomicInteger();

  /** Nothing for a file that has errors or no parser rules. */
  static List<Errand> allFor(Path grammar) {
    Model model = new Workspace().snapshot().model(GrammarRef.of(grammar));
    if (!model.isSound() || model.grammar().rules().isEmpty()) {
      return List.of();
    }
    List<String> rules = List.copyOf(model.grammar().ruleNames());
    Map<String, ?> same = Map.of("reference", GrammarRef.of(grammar));
    Map<String, ?> other =
        Map.of("reference", GrammarRef.of(grammar).withStart(rules.get(rules.size() / 2)));
    Map<String, ?> input = Map.of("tokens", jumble(model));
    List<Errand> errands =
        new ArrayList<>(
            List.of(
                new Errand("check", "grammar/check", grammar, Map.of()),
                new Errand("compare, equal", "grammar/compare", grammar, same),
                new Errand("compare, different", "grammar/compare", grammar, other),
                new Errand("counterexamples", "grammar/counterexamples", grammar, other),
                new Errand("conformance", "grammar/conformance", grammar, same),
                new Errand("ambiguity", "grammar/ambiguity", grammar, Map.of("limit", 1000)),
                new Errand("table", "grammar/table", grammar, Map.of("k", 2)),
                new Errand("generate", "grammar/generate", grammar, Map.of("count", 100_000)),
                new Errand("parse", "grammar/parse", grammar, input),
                new Errand("repair", "grammar/repair", grammar, input),
                new Errand("synthesize", "grammar/synthesize", grammar, hardExamples()),
                new Errand(
                    "rule", "grammar/rule", grammar, Map.of("position", new Position(0, 0)))));
    if (model.grammar().tool() == Tool.PREDICTIVE
        && Obstacles.first(model.grammar(), model.settings().lookahead()).isEmpty()
        && TreeOperators.obstacle(model.grammar(), model.start()).isEmpty()) {
      for (String mode : List.of("parser", "ast")) {
        errands.add(
            new Errand(
                "compare, " + mode,
                "grammar/compare",
                grammar,
                Map.of("reference", GrammarRef.of(grammar), "mode", mode)));
      }
    }
    return errands;
  }

  boolean showsProgress() {
    return Requests.named(method).orElseThrow().searches();
  }

  /** The parameters. They give the grammar a new URI each time, so the server has to read it. */
  Map<String, Object> params(int timeoutMs) throws IOException {
    Path fresh = grammar.resolveSibling(VERSIONS.incrementAndGet() + "-" + grammar.getFileName());
    Map<String, Object> params = new HashMap<>(more);
    params.put(
        "grammar", GrammarRef.of(fresh).withText(new String(Files.readAllBytes(grammar), UTF_8)));
    params.put("timeoutMs", timeoutMs);
    return params;
  }

  private static List<String> jumble(Model model) {
    return model.grammar().vocabulary().terminals().stream()
        .skip(1)
        .limit(LONGEST_INPUT)
        .map(Terminal::spelling)
        .toList();
  }

  /** Random words have no small grammar, and it takes long to show that. */
  private static Map<String, ?> hardExamples() {
    Random random = new Random(0);
    List<List<String>> words =
        Stream.generate(() -> random.ints(12, 0, 3).mapToObj(letter -> "t" + letter).toList())
            .distinct()
            .limit(40)
            .toList();
    return Map.of("accept", words.subList(0, 20), "reject", words.subList(20, 40));
  }
}
