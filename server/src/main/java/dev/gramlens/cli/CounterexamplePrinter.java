package dev.gramlens.cli;

import static java.util.Objects.requireNonNull;

import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.core.Location;
import dev.gramlens.core.Words;
import dev.gramlens.service.CounterexampleJson;
import dev.gramlens.service.LocationJson;
import dev.gramlens.service.PrefixJson;
import dev.gramlens.service.RejectionJson;
import dev.gramlens.service.SyntaxTreeJson;
import dev.gramlens.workspace.GrammarRef;
import java.util.function.BiFunction;

/**
 * Prints a counterexample: the sentence, what each side makes of it, and the places that cause it.
 */
final class CounterexamplePrinter {
  private static final String INDENT = "    ";
  private static final int LONGEST_TREE = 400;

  private final Printer out;
  private final Both<GrammarRef> grammars;
  private final BiFunction<LocationJson, GrammarRef, Location> locate;

  CounterexamplePrinter(
      Printer out,
      Both<GrammarRef> grammars,
      BiFunction<LocationJson, GrammarRef, Location> locate) {
    this.out = out;
    this.grammars = grammars;
    this.locate = locate;
  }

  /** Continues the current line. */
  void print(CounterexampleJson example, boolean withTree) {
    if (example.syntaxTrees() != null && example.acceptedBy().equals(CounterexampleJson.BOTH)) {
      out.line("the parsers build different trees for this sentence");
      printSentence(example);
      printTree(Side.GRAMMAR, requireNonNull(example.syntaxTrees().grammar()));
      printTree(Side.REFERENCE, requireNonNull(example.syntaxTrees().reference()));
      return;
    }
    Side side = Side.withId(example.acceptedBy());
    boolean isEmpty =
        example.tokens().isEmpty() && (example.text() == null || example.text().isEmpty());
    out.line(
        "only " + name(side) + " accepts " + (isEmpty ? "the empty sentence" : "this sentence"));
    if (!isEmpty) {
      printSentence(example);
    }
    if (withTree) {
      String tree =
          new TreePrinter(
                  example.tree().nodes(), leaf -> RejectionJson.shown(requireNonNull(leaf.token())))
              .oneLine();
      out.add(Style.FAINT, INDENT + "tree: " + Words.shorten(tree, LONGEST_TREE)).endLine();
    }
    example.refusal().forEach(line -> out.line(name(side.other()) + " " + line));
    example.locations().forEach(this::printCause);
  }

  /**
   * The file as the user would type it, with its revision, and its start rule if nothing else tells
   * the sides apart.
   */
  String name(Side side) {
    Both<String> files = Both.of(each -> Places.path(grammars.get(each).uri()) + revision(each));
    String start = grammars.get(side).start();
    return files.get(side)
        + (start != null && files.grammar().equals(files.reference())
            ? " (from " + Words.quoted(start) + ")"
            : "");
  }

  void print(PrefixJson prefix) {
    Side side = Side.withId(prefix.readBy());
    out.line(
        (prefix.shortest() ? "shortest prefix" : "prefix")
            + " that "
            + name(side)
            + " reads and "
            + name(side.other())
            + " fails on:");
    out.add(INDENT)
        .add(Style.STRONG, String.join(" ", prefix.tokens()))
        .add(Style.FAINT, " ...")
        .endLine();
  }

  private void printTree(Side side, SyntaxTreeJson tree) {
    out.line(name(side) + " builds");
    out.line(INDENT + tree.text());
  }

  private void printSentence(CounterexampleJson example) {
    String tokens = String.join(" ", example.tokens());
    if (example.text() != null && !example.text().equals(tokens)) {
      // White space at either end may be the very difference.
      boolean isPadded = !example.text().equals(example.text().strip());
      out.add(INDENT)
          .add(Style.STRONG, isPadded ? '"' + example.text() + '"' : example.text())
          .endLine();
    }
    out.add(INDENT).add(Style.STRONG, tokens.isEmpty() ? "(no tokens)" : tokens).endLine();
    if (example.noText() != null) {
      out.add(Style.FAINT, INDENT + "no text: " + example.noText().message()).endLine();
    }
  }

  private void printCause(CounterexampleJson.Cause cause) {
    Side side = Side.withId(cause.side());
    Location place = locate.apply(cause.location(), grammars.get(side));
    out.add(
            Style.STRONG,
            Places.path(place.source().uri()) + revision(side) + Places.lineAndColumn(place) + ": ")
        .line(cause.message());
    new FindingPrinter(out).excerpt(place, Style.NOTE);
  }

  private String revision(Side side) {
    String revision = grammars.get(side).revision();
    return revision == null ? "" : "@" + revision;
  }
}
