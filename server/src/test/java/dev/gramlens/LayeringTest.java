package dev.gramlens;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Holds the packages to their layers: each may use its own row and the rows before it. */
class LayeringTest {
  private static final String ROOT = "dev.gramlens";
  private static final List<List<String>> ROWS =
      List.of(
          List.of("core"),
          List.of("grammar"),
          List.of("notation"),
          List.of("lexing", "parsing", "sentences", "automata"),
          List.of("checks", "lookahead", "ambiguity", "comparison", "synthesis", "refactoring"),
          List.of("workspace"),
          List.of("service", "editing"),
          List.of("lsp", "cli"));
  private static final int WORKSPACE_ROW = ROWS.indexOf(List.of("workspace"));
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(
              location ->
                  !location.contains("/test/")
                      && new ImportOption.DoNotIncludeTests().includes(location))
          .importPackages(ROOT);

  @Test
  void everyPackageHasARow() {
    List<String> known = ROWS.stream().flatMap(List::stream).toList();
    assertThat(
            CLASSES.stream()
                .map(JavaClass::getPackageName)
                .filter(name -> !name.equals(ROOT))
                .map(name -> name.substring(ROOT.length() + 1).replaceFirst("\\..*", ""))
                .distinct())
        .isNotEmpty()
        .isSubsetOf(known);
  }

  @Test
  void noPackageUsesALaterRow() {
    for (int row = 1; row < ROWS.size(); row++) {
      forbid(rows(0, row), rows(row, ROWS.size()));
    }
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching(ROOT + ".(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void analysesKnowNothingOfJsonOrFiles() {
    forbid(rows(0, WORKSPACE_ROW), "com.google.gson..", "java.nio.file..", "java.nio.channels..");
    noClasses()
        .that()
        .resideInAnyPackage(rows(0, WORKSPACE_ROW))
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "java\\.io\\.(File.*|RandomAccessFile|PrintStream|Console)|java\\.lang\\.Process.*|java\\.net\\.(URL|.*Socket)")
        .check(CLASSES);
  }

  @Test
  void proofCheckersShareNoCodeWithProvers() {
    DescribedPredicate<JavaClass> common =
        resideInAnyPackage(
            "java..",
            "org.jspecify..",
            "com.carrotsearch.hppc..",
            "",
            ROOT + ".core",
            ROOT + ".grammar",
            ROOT + ".comparison.model",
            ROOT + ".comparison.proofs..");
    String aboutLexers = ROOT + ".comparison.proofs.lexers";
    classes()
        .that()
        .resideInAPackage(ROOT + ".comparison.proofs..")
        .and()
        .resideOutsideOfPackage(aboutLexers)
        .should()
        .onlyDependOnClassesThat(common)
        .check(CLASSES);
    // A lexer's automaton is what that proof is about, as a Cfg is for the others.
    classes()
        .that()
        .resideInAPackage(aboutLexers)
        .should()
        .onlyDependOnClassesThat(
            common.or(resideInAnyPackage(ROOT + ".lexing", "org.antlr.v4.runtime.misc")))
        .check(CLASSES);
  }

  @Test
  void onlyTheAdaptersKnowTheirLibraries() {
    noClasses()
        .that()
        .resideOutsideOfPackage(ROOT + ".lsp..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.eclipse.lsp4j..")
        .check(CLASSES);
    noClasses()
        .that()
        .resideOutsideOfPackage(ROOT + ".cli..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("picocli..")
        .check(CLASSES);
  }

  private static void forbid(String[] users, String... used) {
    noClasses()
        .that()
        .resideInAnyPackage(users)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(used)
        .check(CLASSES);
  }

  private static String[] rows(int from, int to) {
    return ROWS.subList(from, to).stream()
        .flatMap(List::stream)
        .map(name -> ROOT + "." + name + "..")
        .toArray(String[]::new);
  }
}
