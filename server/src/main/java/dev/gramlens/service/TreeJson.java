package dev.gramlens.service;

import static java.util.stream.Collectors.joining;

import dev.gramlens.grammar.Terminal;
import dev.gramlens.grammar.Vocabulary;
import dev.gramlens.parsing.ParseTree;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A parse tree. It is a flat list, because trees can be deeper than JSON readers allow.
 *
 * @param text the tree on one line, as {@code (rule child child)}, for people to read
 * @param nodes each node before its children
 */
public record TreeJson(String text, List<Node> nodes) {
  /** A use of a {@code rule} or else a {@code token}; it covers the tokens {@code [from, to)}. */
  public record Node(int depth, @Nullable String rule, @Nullable String token, int from, int to) {}

  public static TreeJson of(ParseTree tree, Vocabulary vocabulary) {
    return of(tree, leaf -> vocabulary.get(leaf.terminal()));
  }

  static TreeJson of(ParseTree tree, Function<ParseTree.Leaf, Terminal> tokenOf) {
    return new TreeJson(
        tree.bracketed(leaf -> tokenOf.apply(leaf).display()),
        tree.preorder().stream().map(visit -> node(visit.tree(), visit.depth(), tokenOf)).toList());
  }

  /** Only the root and the leaves. */
  static TreeJson abridged(String rule, List<Terminal> tokens) {
    Stream<Node> leaves =
        IntStream.range(0, tokens.size())
            .mapToObj(index -> new Node(1, null, tokens.get(index).spelling(), index, index + 1));
    return new TreeJson(
        Stream.concat(Stream.of(rule), tokens.stream().map(Terminal::display))
            .collect(joining(" ", "(", ")")),
        Stream.concat(Stream.of(new Node(0, rule, null, 0, tokens.size())), leaves).toList());
  }

  private static Node node(ParseTree tree, int depth, Function<ParseTree.Leaf, Terminal> tokenOf) {
    return new Node(
        depth,
        tree instanceof ParseTree.Branch branch ? branch.rule() : null,
        tree instanceof ParseTree.Leaf leaf ? tokenOf.apply(leaf).spelling() : null,
        tree.from(),
        tree.to());
  }
}
