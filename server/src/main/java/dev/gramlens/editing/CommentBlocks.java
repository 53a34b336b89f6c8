package dev.gramlens.editing;

import dev.gramlens.core.Source;
import dev.gramlens.core.Span;
import dev.gramlens.grammar.Rule;
import dev.gramlens.notation.GrammarFile;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Comments that start their lines, joined where no empty line parts them. */
final class CommentBlocks {
  private CommentBlocks() {}

  static List<Span> in(GrammarFile file) {
    Source source = file.source();
    List<Span> blocks = new ArrayList<>();
    for (Span comment : file.comments()) {
      int last = blocks.size() - 1;
      if (last >= 0 && adjoins(source, blocks.get(last), comment)) {
        blocks.set(last, blocks.get(last).through(comment));
      } else if (startsLine(source, comment)) {
        blocks.add(comment);
      }
    }
    return blocks;
  }

  /** The span of a rule with the comments right above it, and the one that ends its last line. */
  static Span around(Rule rule, GrammarFile file) {
    Source source = file.source();
    Span own = rule.span();
    Span first =
        in(file).stream().filter(block -> adjoins(source, block, own)).findFirst().orElse(own);
    int lastLine = source.position(own.end()).line();
    return first.through(
        file.comments().stream()
            .filter(
                comment ->
                    source.position(comment.start()).line() == lastLine
                        && adjoins(source, own, comment))
            .findFirst()
            .orElse(own));
  }

  private static boolean adjoins(Source source, Span before, Span after) {
    return before.end() <= after.start()
        && source.position(after.start()).line() - source.position(before.end()).line() <= 1
        && isBlank(source, before.end(), after.start());
  }

  private static boolean startsLine(Source source, Span span) {
    return isBlank(source, span.start() - source.position(span.start()).character(), span.start());
  }

  private static boolean isBlank(Source source, int from, int to) {
    return IntStream.range(from, to)
        .allMatch(at -> Character.isWhitespace(source.text().charAt(at)));
  }
}
