package dev.gramlens.benchmarks;

import static java.util.stream.Collectors.joining;

import dev.gramlens.grammar.Cfg;
import dev.gramlens.service.Exercise;
import dev.gramlens.service.GradeJson;
import dev.gramlens.service.Grading;
import dev.gramlens.workspace.GrammarRef;
import dev.gramlens.workspace.Model;
import dev.gramlens.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Grades answers that are made from the given grammars, each by one slip or one harmless change.
 */
final class ClassGrading implements Benchmark {
  private static final int ANSWERS = Integer.getInteger("gramlens.answers", 1000);
  private static final int MOST_PRODUCTIONS = 40;

  @Override
  public String description() {
    return "Grading "
        + ANSWERS
        + " answers, shared among the grammars of at most "
        + MOST_PRODUCTIONS
        + " productions";
  }

  @Override
  public void run(List<Path> grammars) throws IOException {
    List<Cfg> references =
        grammars.stream()
            .map(grammar -> new Workspace().snapshot().model(GrammarRef.of(grammar)))
            .filter(model -> model.isSound() && !model.grammar().rules().isEmpty())
            .map(Model::language)
            .filter(
                cfg -> !cfg.productions().isEmpty() && cfg.productions().size() <= MOST_PRODUCTIONS)
            .toList();
    Random random = new Random(1);
    List<GradeJson.Summary> classes = new ArrayList<>();
    for (int index = 0; index < Math.min(ANSWERS, references.size()); index++) {
      int size = (ANSWERS + references.size() - 1 - index) / references.size();
      classes.add(gradeClass(references.get(index), size, random));
    }
    Function<ToLongFunction<GradeJson.Summary>, Long> total =
        part -> classes.stream().mapToLong(part).sum();
    new Table("References", "Pass", "Fail", "Unknown", "Error", "Time, s")
        .row(
            classes.size(),
            total.apply(GradeJson.Summary::pass),
            total.apply(GradeJson.Summary::fail),
            total.apply(GradeJson.Summary::unknown),
            total.apply(GradeJson.Summary::error),
            total.apply(GradeJson.Summary::timeMs) / 1000.0);
  }

  private static GradeJson.Summary gradeClass(Cfg cfg, int size, Random random) throws IOException {
    Path folder = Files.createTempDirectory("gramlens-class");
    List<Path> files = new ArrayList<>();
    try {
      files.add(Files.writeString(folder.resolve("reference.gram"), text(rules(cfg))));
      for (int answer = 0; answer < size; answer++) {
        files.add(
            Files.writeString(folder.resolve(answer + ".gram"), text(mutated(rules(cfg), random))));
      }
      return Grading.of(
              Exercise.of(GrammarRef.of(files.get(0))), List.of(folder), (done, total) -> {})
          .summary();
    } finally {
      for (Path file : files) {
        Files.delete(file);
      }
      Files.delete(folder);
    }
  }

  /** Each production as its head and then its body; those of the start rule first. */
  private static List<List<String>> rules(Cfg cfg) {
    return cfg.productions().stream()
        .sorted(Comparator.comparing(production -> production.head() != cfg.start()))
        .<List<String>>map(
            production ->
                IntStream.concat(IntStream.of(production.head()), production.body().stream())
                    .mapToObj(symbol -> (symbol < cfg.terminalCount() ? "t" : "R") + symbol)
                    .collect(Collectors.toCollection(ArrayList::new)))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private static List<List<String>> mutated(List<List<String>> rules, Random random) {
    List<String> rule = rules.get(random.nextInt(rules.size()));
    List<String> donor = rules.get(random.nextInt(rules.size()));
    String symbol = donor.get(random.nextInt(donor.size()));
    int place = 1 + random.nextInt(rule.size());
    List<String> rest = rule.subList(place, rule.size());
    switch (rest.isEmpty() ? random.nextInt(2) : random.nextInt(4)) {
      case 0 -> {
        // The language stays the same: the end of the production becomes a rule.
        rules.add(Stream.concat(Stream.of("Rest"), rest.stream()).toList());
        rest.clear();
        rule.add("Rest");
      }
      case 1 -> rule.add(place, symbol);
      case 2 -> rule.set(place, symbol);
      default -> rule.remove(place);
    }
    return rules;
  }

  private static String text(List<List<String>> rules) {
    return rules.stream()
        .map(rule -> rule.get(0) + " -> " + String.join(" ", rule.subList(1, rule.size())) + "\n")
        .collect(joining());
  }
}
