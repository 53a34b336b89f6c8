package dev.gramlens.service;

import dev.gramlens.comparison.model.Alphabet;
import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.comparison.predictive.ParsedLanguage;
import dev.gramlens.comparison.trees.TreeComparison;
import dev.gramlens.comparison.trees.TreeWitness;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.Terminal;
import dev.gramlens.parsing.Earley;
import dev.gramlens.parsing.Forest;
import dev.gramlens.parsing.ParseTree;
import dev.gramlens.parsing.PredictiveParser;
import dev.gramlens.parsing.Rejection;
import java.util.List;
import java.util.Optional;

/** Turns an input on which two predictive parsers differ into a counterexample with their trees. */
final class TreeWitnessJson {
  private TreeWitnessJson() {}

  static CounterexampleJson of(
      TreeWitness witness, TreeComparison comparison, Both<Grammar> grammars, Budget budget) {
    Side side = witness.runs().grammar().accepted() ? Side.GRAMMAR : Side.REFERENCE;
    PredictiveParser.Outcome other = witness.runs().get(side.other());
    Alphabet alphabet = comparison.alphabet();
    List<Terminal> tokens =
        witness.word().stream().mapToObj(letter -> alphabet.token(side, letter)).toList();
    SentenceJson sentence = SentenceJson.of(grammars.get(side), tokens, budget);
    Both<Optional<SyntaxTreeJson>> trees =
        witness.runs().map(run -> run.tree().map(tree -> SyntaxTreeJson.of(tree, tokens::get)));
    return new CounterexampleJson(
        sentence.tokens(),
        sentence.text(),
        sentence.noText(),
        other.accepted() ? CounterexampleJson.BOTH : side.id(),
        budget
            .run(
                rest ->
                    Optional.of(
                        parseTree(grammars.get(side), alphabet.read(side, witness.word()), rest)))
            .map(tree -> TreeJson.of(tree, leaf -> tokens.get(leaf.from())))
            .orElseGet(() -> TreeJson.abridged(grammars.get(side).entries().get(0), tokens)),
        comparison.isShortest(witness),
        other.accepted()
            ? null
            : RejectionJson.of(
                new Rejection(other.position(), other.expected()),
                grammars.get(side.other()).vocabulary()),
        null,
        other.accepted() ? List.of() : List.of(failure(other.position(), tokens)),
        List.of(),
        new CounterexampleJson.SyntaxTrees(
            trees.grammar().orElse(null), trees.reference().orElse(null)));
  }

  /** The parser's own run. */
  private static ParseTree parseTree(Grammar grammar, Ints word, Budget budget) {
    Cfg runs = ParsedLanguage.sentences(ParsedLanguage.fromStart(grammar), budget);
    return ((Forest) new Earley(runs).parse(word, budget)).derivation(budget).tree();
  }

  private static String failure(int position, List<Terminal> tokens) {
    return position == tokens.size()
        ? "fails at the end of the input"
        : "fails at token " + (position + 1) + ", " + tokens.get(position).display();
  }
}
