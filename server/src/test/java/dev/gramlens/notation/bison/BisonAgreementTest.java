package dev.gramlens.notation.bison;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.checks.Checks;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Code;
import dev.gramlens.core.Finding;
import dev.gramlens.core.Severity;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.notation.Linked;
import dev.gramlens.testing.Grammars;
import dev.gramlens.testing.RealBison;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BisonAgreementTest {
  private static final Path EXAMPLES = Path.of("/usr/share/doc/bison/examples");

  private static final List<String> DECLARATIONS =
      List.of(
          "%left A '+'",
          "%right \"b\"",
          "%binary B",
          "%term C, D",
          "%token C 43",
          "%token END 0",
          "%nterm u",
          "%start t",
          "%start s t",
          "%start A",
          "%type <n> v",
          "%token t",
          "%no-default-prec",
          "%define parse.trace",
          "%0 C",
          "%token <*> C",
          ";",
          "%token");

  private static final List<String> SYMBOLS =
      List.of("A", "B", "\"b\"", "'+'", "\"+\"", "s", "t", "t", "u", "u", "{ f('}'); }");

  private static final List<String> ODDITIES =
      List.of(
          "error",
          "YYEOF",
          "C",
          "v",
          "%empty",
          "%prec A",
          "%prec Z",
          "%prec t",
          "= {}",
          "'ab'",
          "'\\x41'",
          "'\\q'",
          ",",
          "A[a]",
          "*",
          ";",
          "{",
          "%dprec 1",
          "%dprec 0",
          "B[ b /* c */ ]");

  @Test
  void readsBisonsOwnExamples() throws Exception {
    RealBison.requireProgram();
    RealBison.require(Files.isDirectory(EXAMPLES), "the folder of Bison's examples");
    List<Path> files;
    try (Stream<Path> all = Files.walk(EXAMPLES)) {
      files = all.filter(path -> path.toString().matches(".*\\.yy?")).toList();
    }
    assertThat(files).isNotEmpty();
    for (Path file : files) {
      assertThat(agreeOn(file)).as("%s is accepted", file).isTrue();
    }
  }

  @Test
  void refusesAndFindsUselessWhatBisonDoes(@TempDir Path folder) throws Exception {
    RealBison.requireProgram();
    Random random = new Random(1);
    int accepted = 0;
    for (int run = 0; run < 200; run++) {
      accepted += agreeOn(Files.writeString(folder.resolve("g.y"), grammar(random))) ? 1 : 0;
    }
    assertThat(accepted).isBetween(40, 160);
  }

  /** Asserts agreement, and tells whether the file is accepted. */
  private static boolean agreeOn(Path file) throws Exception {
    RealBison.Opinion bison = RealBison.on(file);
    Linked linked = Grammars.linked(file);
    List<Finding> findings = new ArrayList<>(linked.findings());
    findings.addAll(Checks.findings(linked.grammar(), Budget.unlimited()));
    String context =
        linked.files().get(0).source().text()
            + "\n"
            + bison.output()
            + findings.stream().map(Finding::message).toList();
    assertThat(findings.stream().noneMatch(finding -> finding.severity() == Severity.ERROR))
        .as(context)
        .isEqualTo(bison.accepted());
    if (bison.accepted()) {
      Cfg cfg = linked.grammar().cfg();
      Set<String> useless =
          cfg.nonterminals()
              .filter(rule -> !cfg.contexts().isUseful(rule))
              .mapToObj(cfg::name)
              .collect(toSet());
      // Bison also lists names that are only given a type.
      assertThat(useless)
          .as(context)
          .isEqualTo(
              bison.useless().stream()
                  .filter(linked.grammar().ruleNames()::contains)
                  .collect(toSet()));
      assertThat(
              findings.stream()
                  .anyMatch(
                      finding ->
                          finding.code() == Code.UNREACHABLE_RULE
                              || finding.code() == Code.UNPRODUCTIVE_RULE))
          .as(context)
          .isEqualTo(!useless.isEmpty());
    }
    return bison.accepted();
  }

  private static String grammar(Random random) {
    StringBuilder text = new StringBuilder("%printer { } <*> <>\n%token A B \"b\"\n");
    for (int count = random.nextInt(3); count > 0; count--) {
      text.append(pick(DECLARATIONS, random)).append('\n');
    }
    text.append("%%\n");
    for (String rule : List.of("s", "t", random.nextInt(8) == 0 ? "t" : "u")) {
      text.append(rule).append(" :");
      for (int count = random.nextInt(6); count > 0; count--) {
        text.append(' ')
            .append(
                random.nextInt(5) == 0
                    ? "|"
                    : pick(random.nextInt(8) == 0 ? ODDITIES : SYMBOLS, random));
      }
      text.append(random.nextBoolean() ? " ;\n" : "\n");
      if (random.nextInt(15) == 0) {
        text.append(pick(DECLARATIONS, random)).append(random.nextBoolean() ? ";\n" : "\n");
      }
    }
    return text.toString();
  }

  private static String pick(List<String> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
