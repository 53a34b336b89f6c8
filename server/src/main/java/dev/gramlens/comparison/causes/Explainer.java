package dev.gramlens.comparison.causes;

import dev.gramlens.comparison.model.Alphabet;
import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Counterexample;
import dev.gramlens.comparison.model.Question;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Lazy;
import dev.gramlens.core.Location;
import dev.gramlens.core.Words;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.parsing.Earley;
import dev.gramlens.parsing.ParseTree;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * Explains the counterexamples of one question. It learns its parsers' tables as it goes, so keep
 * it.
 */
public final class Explainer {
  private static final long MOST_STEPS = 5_000_000;

  private final Both<Grammar> grammars;
  private final Alphabet alphabet;
  private final Lazy<Both<Earley>> parsers;
  private final Both<LexerRules> lexerRules;

  public Explainer(Both<Grammar> grammars, Question question) {
    this.grammars = grammars;
    alphabet = question.alphabet();
    parsers = new Lazy<>(() -> question.languages().map(Earley::new));
    lexerRules = grammars.map(LexerRules::new);
  }

  /** Running out of budget costs only the detail: the explanation then names just one place. */
  public Explanation explain(Counterexample example, Budget budget) {
    return budget
        .run(rest -> rest.attempt(MOST_STEPS, part -> Optional.of(trace(example, part))))
        .orElseGet(() -> roughly(example));
  }

  Both<Earley> parsers() {
    return parsers.get();
  }

  /** All uses of a token that the other side does not know are one cause. */
  Explanation.Cause causeOf(Blame blame, Side side) {
    return blame.word().stream()
        .skip(blame.stuck())
        .limit(1)
        .filter(letter -> parsers().get(side.other()).cfg().usesOf(letter).isEmpty())
        .mapToObj(letter -> new Explanation.Cause(side, List.of(), OptionalInt.of(letter)))
        .findFirst()
        .orElseGet(() -> Explanation.Cause.at(side, List.of(blame.place())));
  }

  private Explanation trace(Counterexample example, Budget budget) {
    Side side = example.acceptedBy();
    Both<Earley> parsers = parsers();
    Optional<LexerParting> parting = LexerParting.of(example, grammars);
    List<Clue> inLexers = parting.map(place -> place.clues(lexerRules, budget)).orElse(List.of());
    // A keyword or an operator that one side lacks is there for the sake of some alternative.
    boolean rulesTakePart =
        parting.map(LexerParting::isAtFixedToken).orElse(true)
            && parsers.get(side).accepts(example.word(), budget)
            && !parsers.get(side.other()).accepts(example.word(), budget);
    if (!rulesTakePart) {
      return inLexers.isEmpty()
          ? roughly(example)
          : new Explanation(
              example,
              inLexers,
              true,
              Explanation.Cause.at(side, inLexers.stream().map(Clue::location).toList()));
    }
    Blame blame = Blame.of(example.word(), parsers.get(side), parsers.get(side.other()), budget);
    // With other tokens, the other side is stuck somewhere else than it is on the word.
    Stream<Clue> inRules =
        new RuleClues(blame, side, grammars, alphabet, parsers)
            .find(budget).stream()
                .filter(clue -> parting.isEmpty() || clue.role() != Clue.Role.STUCK);
    return new Explanation(
        example,
        Stream.concat(inRules, inLexers.stream()).toList(),
        parting.isPresent(),
        causeOf(blame, side));
  }

  private static Explanation roughly(Counterexample example) {
    ParseTree.Branch branch = example.branchAtRejection();
    Location place = branch.alternative().location();
    Side side = example.acceptedBy();
    return new Explanation(
        example,
        List.of(
            new Clue(
                side,
                Clue.Role.MATCHES,
                place,
                Words.quoted(branch.rule()) + " matches here what the other side is stuck at")),
        example.reading().filter(reading -> !reading.isCutAlike()).isPresent(),
        Explanation.Cause.at(side, List.of(place)));
  }
}
