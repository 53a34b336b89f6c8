package dev.gramlens.cli;

import static java.util.Objects.requireNonNull;

import dev.gramlens.core.Location;
import dev.gramlens.core.Words;
import dev.gramlens.service.ParseRequest;
import dev.gramlens.service.RejectionJson;
import dev.gramlens.service.TreeJson;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Parses an input, and shows its tree or its first error. */
@Command(
    name = "parse",
    description = "Parse text or tokens, and show the tree or the first error.",
    footer = {
      "Examples:",
      "  gramlens parse Json.g4 data.json",
      "  gramlens parse Calc.g4 --start expr --text '1 + 2 * 3'",
      "  gramlens parse calc.y --tokens 'NUM + NUM' --tree line",
      "",
      "Exit status: 0 accepted, 1 rejected, 2 bad usage or unreadable input, 3 time ran out."
    })
final class ParseCommand extends RequestCommand<ParseRequest.Parameters, ParseRequest.Result> {
  private static final int MOST_DIGITS = 20;
  private static final int LONGEST_TEXT = 80;
  private static final int LONGEST_SUBTREE = 600;

  enum Layout {
    INDENTED,
    LINE,
    NONE
  }

  @Mixin InputOptions input = new InputOptions();

  @Option(
      names = "--tree",
      order = 10,
      paramLabel = "LAYOUT",
      description = "indented (default), line or none.")
  Layout layout = Layout.INDENTED;

  @Mixin GrammarOptions grammars = new GrammarOptions();

  @Override
  ParseRequest request() {
    return new ParseRequest();
  }

  @Override
  ParseRequest.Parameters params() {
    return input.params(grammars, search);
  }

  @Override
  ExitStatus status(ParseRequest.Result result) {
    if (result.accepted() == null) {
      return ExitStatus.UNKNOWN;
    }
    return result.accepted() ? ExitStatus.HOLDS : ExitStatus.FAILS;
  }

  @Override
  void print(ParseRequest.Result result, Printer out) {
    if (result.error() != null) {
      Location place = input.locate(result.error().range());
      out.add(Style.STRONG, Places.of(place) + ": ")
          .add(Style.BAD, "error: ")
          .line(result.error().message());
      new FindingPrinter(out).excerpt(place, Style.BAD);
      out.add(Style.BAD, "rejected: ")
          .line(
              "not a sentence of "
                  + Words.quoted(requireNonNull(result.start()))
                  + "; 'gramlens repair' finds the fewest edits that make it one");
    } else if (result.tree() != null) {
      printAcceptance(result, result.tree(), out);
    } else {
      out.add(Style.DOUBTFUL, "unknown: ")
          .line("time or memory ran out; allow more time with --timeout");
    }
    result.assumptions().forEach(out::note);
  }

  /** The verdict follows the tree, so that it is still on the screen after a long one. */
  private void printAcceptance(ParseRequest.Result result, TreeJson tree, Printer out) {
    switch (layout) {
      case INDENTED -> printer(tree.nodes(), result).print(out);
      case LINE -> out.line(printer(tree.nodes(), result).oneLine());
      case NONE -> {}
    }
    if (layout != Layout.NONE && result.syntaxTree() != null) {
      out.add("syntax tree: ").add(Style.STRONG, result.syntaxTree().text()).endLine();
    }
    out.add(Style.GOOD, "accepted: ")
        .line(Words.count(result.tokens().size(), "token") + ", " + count(result.trees()));
    if (result.otherTree() != null) {
      TreeDifference.of(tree, result.otherTree())
          .ifPresentOrElse(
              difference -> printDifference(difference, result, out),
              () ->
                  out.line(
                      "A second tree looks the same: a rule matches the same children in two"
                          + " ways."));
    }
  }

  private void printDifference(TreeDifference difference, ParseRequest.Result result, Printer out) {
    TreeJson.Node root = difference.root();
    if (root.from() < result.tokens().size()) {
      out.add(
          Style.STRONG, Places.of(input.locate(result.tokens().get(root.from()).range())) + ": ");
    }
    out.line(Words.quoted(requireNonNull(root.rule())) + " matches in more than one way");
    out.line(
        "    1. " + Words.shorten(printer(difference.first(), result).oneLine(), LONGEST_SUBTREE));
    out.line(
        "    2. " + Words.shorten(printer(difference.second(), result).oneLine(), LONGEST_SUBTREE));
  }

  private static String count(@Nullable String trees) {
    if (trees == null) {
      return "several trees (time ran out while counting them)";
    }
    if (trees.equals(ParseRequest.INFINITE)) {
      return "infinitely many trees";
    }
    if (trees.length() > MOST_DIGITS) {
      return "at least 10^" + (trees.length() - 1) + " trees";
    }
    return trees + (trees.equals("1") ? " tree" : " trees");
  }

  private static TreePrinter printer(List<TreeJson.Node> nodes, ParseRequest.Result result) {
    return new TreePrinter(nodes, leaf -> label(result.tokens().get(leaf.from())));
  }

  /** A token's name and its text, or just one of them if the other adds nothing. */
  private static String label(ParseRequest.TokenJson token) {
    if (token.text() == null) {
      return RejectionJson.shown(token.token());
    }
    String text = Words.quoted(Words.shorten(token.text(), LONGEST_TEXT));
    return token.token().equals(token.text()) || token.token().equals(text)
        ? text
        : token.token() + ":" + text;
  }
}
