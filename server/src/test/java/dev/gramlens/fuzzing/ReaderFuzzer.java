package dev.gramlens.fuzzing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.checks.Checks;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Finding;
import dev.gramlens.core.Location;
import dev.gramlens.core.Source;
import dev.gramlens.core.Span;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.Rule;
import dev.gramlens.lookahead.LlConflicts;
import dev.gramlens.notation.GrammarFile;
import dev.gramlens.notation.Linked;
import dev.gramlens.notation.Reader;
import dev.gramlens.notation.Statement;
import dev.gramlens.testing.Grammars;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;

/** A Jazzer target: whatever the text, a reader and the checks of every edit stay sound. */
public final class ReaderFuzzer {
  private static final long STEPS = 200_000;

  private static String fileName = "T.g4";

  private ReaderFuzzer() {}

  /** The argument is a file extension, which picks the reader. */
  public static void fuzzerInitialize(String[] arguments) {
    fileName = "T." + arguments[0];
  }

  public static void fuzzerTestOneInput(byte[] input) {
    check(fileName, new String(input, UTF_8));
  }

  static void check(String name, String text) {
    checkRereading(name, text);
    Linked linked = Grammars.linked(name, text);
    GrammarFile file = linked.files().get(0);
    spans(file).forEach(span -> checkInside(file.source().at(span)));
    checkPlaces(linked.findings());
    Grammar grammar = linked.grammar();
    grammar.cfg();
    Budget budget = Budget.ofSteps(STEPS);
    budget
        .run(rest -> Optional.of(Checks.findings(grammar, rest)))
        .ifPresent(ReaderFuzzer::checkPlaces);
    budget
        .run(rest -> Optional.of(LlConflicts.findings(grammar, rest)))
        .ifPresent(ReaderFuzzer::checkPlaces);
  }

  /**
   * Deletes a piece of the text and puts it back. The text picks the piece, so a run can be
   * repeated.
   */
  private static void checkRereading(String name, String text) {
    Random random = new Random(text.hashCode());
    int from = random.nextInt(text.length() + 1);
    int to = Math.min(text.length(), from + 1 + random.nextInt(8));
    Source whole = new Source(name, text);
    Source cut = new Source(name, text.substring(0, from) + text.substring(to));
    Reader reader = Grammars.reader(name);
    GrammarFile freshWhole = reader.read(whole, null);
    GrammarFile freshCut = reader.read(cut, null);
    assertThat(reader.read(cut, freshWhole).statements()).isEqualTo(freshCut.statements());
    assertThat(reader.read(whole, freshCut).statements()).isEqualTo(freshWhole.statements());
  }

  private static List<Span> spans(GrammarFile file) {
    List<Span> spans = new ArrayList<>(file.comments());
    for (Statement statement : file.statements()) {
      spans.add(statement.span());
      statement.declarations().forEach(declaration -> spans.add(declaration.span()));
    }
    for (Rule rule : file.rules()) {
      spans.add(rule.nameSpan());
      rule.body().walk(part -> spans.add(part.span()));
    }
    return spans;
  }

  private static void checkPlaces(List<Finding> findings) {
    findings.stream().flatMap(Finding::places).forEach(ReaderFuzzer::checkInside);
  }

  private static void checkInside(Location place) {
    Objects.checkFromToIndex(
        place.span().start(), place.span().end(), place.source().text().length());
  }
}
