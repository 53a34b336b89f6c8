package dev.gramlens.editing;

import dev.gramlens.core.Source;
import dev.gramlens.core.Span;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Rule;
import dev.gramlens.notation.Declaration;
import dev.gramlens.notation.GrammarFile;
import dev.gramlens.notation.Statement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;

/** Lines that an editor can hide behind the first of them. */
public record Fold(int startLine, int endLine, boolean isComment) {
  /**
   * Modes, rules, declarations, groups, code and comments: the longest that starts on each line.
   */
  public static List<Fold> in(GrammarFile file) {
    Source source = file.source();
    List<Span> spans = new ArrayList<>(modes(file));
    for (Statement statement : file.statements()) {
      if (statement.rules().isEmpty()) {
        spans.add(statement.span());
      }
      for (Rule rule : statement.rules()) {
        spans.add(rule.span());
        rule.body().all(Expr.Choice.class).stream()
            .skip(1)
            .forEach(group -> spans.add(group.span()));
      }
    }
    Piece.in(file).stream()
        .filter(piece -> piece.kind() == Piece.Kind.CODE)
        .forEach(code -> spans.add(code.span()));
    Map<Integer, Fold> byStart = new TreeMap<>();
    Stream.concat(
            spans.stream().map(span -> of(source, span, false)),
            CommentBlocks.in(file).stream().map(block -> of(source, block, true)))
        .filter(fold -> fold.startLine < fold.endLine)
        .forEach(
            fold ->
                byStart.merge(
                    fold.startLine,
                    fold,
                    BinaryOperator.maxBy(Comparator.comparingInt(Fold::endLine))));
    return List.copyOf(byStart.values());
  }

  private static Fold of(Source source, Span span, boolean isComment) {
    int end = span.start() + source.text(span).stripTrailing().length();
    return new Fold(source.position(span.start()).line(), source.position(end).line(), isComment);
  }

  private static List<Span> modes(GrammarFile file) {
    List<Span> modes = new ArrayList<>();
    for (Statement statement : file.statements()) {
      if (statement.declarations().stream()
          .anyMatch(declared -> declared.kind() == Declaration.Kind.MODE)) {
        modes.add(statement.span());
      } else if (!modes.isEmpty()) {
        modes.set(modes.size() - 1, modes.get(modes.size() - 1).through(statement.span()));
      }
    }
    return modes;
  }
}
