package dev.gramlens.ambiguity.lr;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.parsing.Derivation;
import dev.gramlens.testing.Grammars;
import dev.gramlens.testing.RealBison;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BisonTableTest {
  private static final Pattern COUNT = Pattern.compile("(\\d+) (shift|reduce)/reduce conflict");
  private static final Pattern ACTION =
      Pattern.compile("(?m)^ +([A-D]) +(?:shift,|reduce using rule \\d+ \\((.*)\\))");
  private static final List<String> DECLARATIONS =
      List.of("%left", "%right", "%nonassoc", "%precedence", "%token");

  @Test
  void countsTheConflictsThatBisonCounts(@TempDir Path folder) throws Exception {
    RealBison.requireProgram();
    int withConflicts = 0;
    for (int seed = 0; seed < Integer.getInteger("grammars", 80); seed++) {
      String text = randomGrammar(new Random(seed));
      RealBison.Opinion bison = RealBison.on(Files.writeString(folder.resolve("t.y"), text));
      if (bison.accepted()) {
        List<Conflict> conflicts = tableOf(text).table().conflicts().toList();
        assertThat(conflicts.stream().filter(Conflict::shifts).count())
            .as(text)
            .isEqualTo(counted(bison, "shift"));
        if (!text.contains("%nonassoc")) {
          // Bison also counts rival reductions on a token that it has made an error.
          assertThat(
                  conflicts.stream().mapToLong(conflict -> conflict.reductions().size() - 1).sum())
              .as(text)
              .isEqualTo(counted(bison, "reduce"));
        }
        withConflicts += conflicts.isEmpty() ? 0 : 1;
      }
    }
    assertThat(withConflicts).isGreaterThan(20);
  }

  @Test
  void takesTheActionsThatBisonTakes(@TempDir Path folder) throws Exception {
    RealBison.requireProgram();
    for (int seed = 0; seed < Integer.getInteger("grammars", 30); seed++) {
      String text = randomGrammar(new Random(-seed));
      Path file = Files.writeString(folder.resolve("t.y"), text);
      if (RealBison.on(file).accepted()) {
        List<String> expected =
            Stream.of(RealBison.states(file).split("\nState \\d+\n"))
                .skip(1)
                .map(
                    state ->
                        ACTION
                            .matcher(state)
                            .results()
                            .map(
                                action ->
                                    action.group(1)
                                        + " "
                                        + Objects.toString(action.group(2), "shift")
                                            .replaceAll("\\$?@\\d+", "action"))
                            .sorted()
                            .collect(joining(", ")))
                .toList();
        BisonTable table = tableOf(text);
        assertThat(
                table.table().reachableStates().stream().mapToObj(state -> actions(table, state)))
            .as(text)
            .containsExactlyInAnyOrderElementsOf(expected);
      }
    }
  }

  @Test
  void agreesWithBisonOnWhatIsCanonicalLr(@TempDir Path folder) throws Exception {
    RealBison.requireProgram();
    Set<Boolean> answers = new HashSet<>();
    for (int seed = 0; seed < Integer.getInteger("grammars", 100); seed++) {
      String text = rivalReductions(new Random(seed));
      LrTable table = LrTable.of(sentences(text), Budget.unlimited());
      if (!table.isDeterministic()) {
        boolean isLr = CanonicalLr.isDeterministic(table, Budget.unlimited());
        String output =
            RealBison.on(Files.writeString(folder.resolve("t.y"), text), "-Dlr.type=canonical-lr")
                .output();
        assertThat(isLr).as(text).isEqualTo(!COUNT.matcher(output).find());
        answers.add(isLr);
      }
    }
    assertThat(answers).hasSize(2);
  }

  @Test
  void associativityChoosesTheTree() {
    assertThat(admitted("%left '+'")).containsExactly(true, false);
    assertThat(admitted("%right '+'")).containsExactly(false, true);
    assertThat(admitted("%nonassoc '+'")).containsExactly(false, false);
    assertThat(admitted("%precedence '+'")).containsExactly(true, true);
  }

  @Test
  void anOpenConflictShifts() {
    String text = "%%\ne : e '+' { } e | 'n' ;";
    List<Derivation> trees = sums(text);
    BisonTable table = tableOf(text);
    assertThat(trees.stream().map(table::takes)).containsExactly(false, true);
    assertThat(table.preferred(trees.get(0), trees.get(1))).isSameAs(trees.get(1));
  }

  @Test
  void ofTwoReductionsTheOneWrittenFirstWins() {
    String text = "%%\ns : a | b ;\na : 'y' ;\nb : 'x' ;\na : 'x' ;";
    Cfg cfg = sentences(text);
    assertThat(tableOf(text).takes(new Derivation(cfg, Ints.of(0, 3)))).isFalse();
    assertThat(tableOf(text).takes(new Derivation(cfg, Ints.of(1, 4)))).isTrue();
  }

  private static List<Boolean> admitted(String declaration) {
    String text = declaration + "\n%%\ne : e '+' e | 'n' ;";
    return sums(text).stream().map(tableOf(text)::admits).toList();
  }

  /** The trees of n + n + n, grouped to the left and to the right. */
  private static List<Derivation> sums(String text) {
    return Stream.of(Ints.of(0, 0, 1, 1, 1), Ints.of(0, 1, 0, 1, 1))
        .map(ids -> new Derivation(sentences(text), ids))
        .toList();
  }

  private static Cfg sentences(String text) {
    Grammar grammar = Grammars.linked("t.y", text).grammar();
    return grammar.language(grammar.entries().get(0));
  }

  private static BisonTable tableOf(String text) {
    return new BisonTable(
        Grammars.linked("t.y", text).grammar(), sentences(text), Budget.unlimited());
  }

  private static long counted(RealBison.Opinion bison, String kind) {
    return COUNT
        .matcher(bison.output())
        .results()
        .filter(match -> match.group(2).equals(kind))
        .mapToLong(match -> Long.parseLong(match.group(1)))
        .sum();
  }

  private static String randomGrammar(Random random) {
    StringBuilder text = new StringBuilder();
    for (String tokens : List.of("A", "B C", "D")) {
      text.append(DECLARATIONS.get(random.nextInt(DECLARATIONS.size())))
          .append(' ')
          .append(tokens)
          .append('\n');
    }
    text.append("%%\n");
    List<String> items = List.of("A", "B", "C", "D", "r0", "r0", "r0", "r1", "r1", "{ }");
    for (int rule = 0; rule < 7; rule++) {
      text.append('r').append(rule % 2).append(" :");
      random
          .ints(random.nextInt(4), 0, items.size())
          .forEach(item -> text.append(' ').append(items.get(item)));
      text.append(random.nextInt(4) == 0 ? " %prec " + items.get(random.nextInt(4)) : "")
          .append(" ;\n");
    }
    return text.toString();
  }

  /** Rules that end alike, between random tokens. */
  private static String rivalReductions(Random random) {
    Supplier<String> token = () -> " '" + (char) ('a' + random.nextInt(3)) + "' ";
    return Stream.of("x", "y", "x", "y")
        .map(rule -> token.get() + rule + (random.nextInt(4) == 0 ? " o" : "") + token.get())
        .collect(joining("|", "%%\ns :", ";\nx : 'n' | 'm' x ;\ny : 'n' | 'm' y ;\no : | 'o' ;"));
  }

  private static String actions(BisonTable table, int state) {
    Cfg cfg = table.table().automaton().cfg();
    List<String> actions = new ArrayList<>();
    for (int token = 1; token < cfg.terminalCount(); token++) {
      String name = cfg.name(token);
      if (table.table().shifts(state, token)) {
        actions.add(name + " shift");
      }
      table
          .reductionTaken(state, token)
          .ifPresent(
              rule ->
                  actions.add(
                      name + " " + (cfg.isRule(rule.head()) ? cfg.name(rule.head()) : "action")));
    }
    return actions.stream().sorted().collect(joining(", "));
  }
}
