package dev.gramlens.service;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Words;
import dev.gramlens.grammar.Terminal;
import dev.gramlens.grammar.Tool;
import dev.gramlens.grammar.Vocabulary;
import dev.gramlens.parsing.AntlrChoice;
import dev.gramlens.parsing.Derivation;
import dev.gramlens.parsing.Earley;
import dev.gramlens.parsing.Forest;
import dev.gramlens.parsing.Parse;
import dev.gramlens.parsing.ParseTree;
import dev.gramlens.parsing.PredictiveParser;
import dev.gramlens.parsing.Rejection;
import dev.gramlens.parsing.TreeOperators;
import dev.gramlens.workspace.GrammarRef;
import dev.gramlens.workspace.Model;
import dev.gramlens.workspace.Snapshot;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.jspecify.annotations.Nullable;

/** {@code grammar/parse}: whether an input is a sentence, with its trees or its first error. */
public final class ParseRequest implements Request<ParseRequest.Parameters, ParseRequest.Result> {
  /** The value of {@link Result#trees} where a cycle of rules gives trees without end. */
  public static final String INFINITE = "infinite";

  /** The rest of the time is for writing the trees. */
  private static final double COUNT_SHARE = 0.8;

  private static final double CHOICE_SHARE = 0.4;

  /**
   * A grammar, and either text or tokens.
   *
   * @param asTokens whether the text is a list of tokens with white space between them
   */
  public record Parameters(
      GrammarRef grammar,
      @Nullable String text,
      @Nullable List<String> tokens,
      boolean asTokens,
      @Nullable Long timeoutMs,
      @Nullable Long seed)
      implements Params {}

  /**
   * A token of the input.
   *
   * @param text null if the input only names its tokens
   */
  public record TokenJson(String token, @Nullable String text, RangeJson range) {}

  /**
   * The verdict and its evidence.
   *
   * @param verdict {@code accepted}, {@code rejected} or {@code unknown}
   * @param accepted null for {@code unknown}
   * @param start null if time ran out before the grammar was read
   * @param trees their number in decimal, or {@link #INFINITE}; null if time ran out before that
   *     was known
   * @param tokens those that the nodes of the trees cover; empty unless the input is accepted
   * @param syntaxTree for a {@code .g} file, what its predictive parser builds from an accepted
   *     input; where it builds none, {@code assumptions} says why
   */
  public record Result(
      String verdict,
      @Nullable Boolean accepted,
      @Nullable String start,
      @Nullable String trees,
      @Nullable TreeJson tree,
      @Nullable TreeJson otherTree,
      @Nullable SyntaxTreeJson syntaxTree,
      List<TokenJson> tokens,
      @Nullable InputErrorJson error,
      List<String> assumptions) {}

  @Override
  public String method() {
    return "grammar/parse";
  }

  @Override
  public Class<Parameters> params() {
    return Parameters.class;
  }

  @Override
  public Result run(Snapshot snapshot, Parameters params, Budget budget) {
    Optional<Model> prepared = Preparation.of(snapshot, params.grammar(), budget);
    return prepared
        .flatMap(model -> budget.run(limit -> Optional.of(parse(model, params, limit))))
        .orElseGet(
            () ->
                new Result(
                    "unknown",
                    null,
                    prepared.map(Model::start).orElse(null),
                    null,
                    null,
                    null,
                    null,
                    List.of(),
                    null,
                    prepared.isPresent() ? List.of() : List.of(Preparation.UNREAD)));
  }

  private static Result parse(Model model, Parameters params, Budget budget) {
    Input input =
        Input.read(model.grammar(), params.text(), params.tokens(), params.asTokens(), budget);
    Parse parse = new Earley(model.language()).parse(input.word(), budget);
    if (parse instanceof Rejection rejection) {
      InputErrorJson error = InputErrorJson.of(rejection, input, model.grammar().vocabulary());
      return new Result(
          "rejected",
          false,
          model.start(),
          "0",
          null,
          null,
          null,
          List.of(),
          error,
          ParseAssumptions.of(model, input, false));
    }
    return acceptance(model, input, (Forest) parse, budget);
  }

  private static Result acceptance(Model model, Input input, Forest forest, Budget budget) {
    Vocabulary vocabulary = model.grammar().vocabulary();
    Derivation any = forest.derivation(budget);
    Optional<Derivation> second = forest.otherDerivation(budget);
    Optional<Derivation> taken =
        second.isPresent() && model.grammar().tool() == Tool.ANTLR
            ? AntlrChoice.among(forest, budget.withShareOfTime(CHOICE_SHARE))
            : Optional.empty();
    Derivation first = taken.orElse(any);
    Optional<Derivation> other = first.equals(any) ? second : Optional.of(any);
    boolean firstIsTaken =
        other.isEmpty() || (taken.isPresent() && AntlrChoice.isCertain(first, other.get()));
    String trees = other.isEmpty() ? "1" : count(forest, budget).orElse(null);
    Function<ParseTree.Leaf, Terminal> tokenOf = leaf -> terminal(input, leaf.from(), vocabulary);
    List<TokenJson> tokens =
        IntStream.range(0, input.tokens().size())
            .mapToObj(
                index ->
                    new TokenJson(
                        terminal(input, index, vocabulary).spelling(),
                        input.isText() ? input.written(index) : null,
                        RangeJson.of(input.place(index))))
            .toList();
    List<String> assumptions = new ArrayList<>(ParseAssumptions.of(model, input, !firstIsTaken));
    Optional<SyntaxTreeJson> syntaxTree =
        model.grammar().tool() == Tool.PREDICTIVE
            ? syntaxTree(model, input, assumptions, budget)
            : Optional.empty();
    return new Result(
        "accepted",
        true,
        model.start(),
        trees,
        TreeJson.of(first.tree(), tokenOf),
        other.map(derivation -> TreeJson.of(derivation.tree(), tokenOf)).orElse(null),
        syntaxTree.orElse(null),
        tokens,
        null,
        assumptions);
  }

  /** Runs the predictive parser. Where that gives no tree, it adds a note on why. */
  private static Optional<SyntaxTreeJson> syntaxTree(
      Model model, Input input, List<String> notes, Budget budget) {
    Optional<String> obstacle = TreeOperators.obstacle(model.grammar(), model.start());
    if (obstacle.isPresent()) {
      notes.add("No syntax tree is shown, because " + obstacle.get() + ".");
      return Optional.empty();
    }
    PredictiveParser.Outcome run =
        new PredictiveParser(model.grammar(), model.start()).parse(input.word(), budget);
    if (!run.accepted()) {
      String place =
          run.position() == input.tokens().size()
              ? "at its end"
              : "at token "
                  + (run.position() + 1)
                  + ", "
                  + Words.quoted(input.written(run.position()));
      notes.add(
          "The rules derive this input, but a predictive parser with one token of lookahead fails "
              + place
              + ", so it builds no syntax tree.");
    }
    return run.tree()
        .map(
            tree ->
                SyntaxTreeJson.of(
                    tree, index -> terminal(input, index, model.grammar().vocabulary())));
  }

  private static Optional<String> count(Forest forest, Budget budget) {
    return budget
        .withShareOfTime(COUNT_SHARE)
        .run(limit -> Optional.of(forest.count(limit).map(BigInteger::toString).orElse(INFINITE)));
  }

  /** A class of characters is shown as the member that the input has. */
  private static Terminal terminal(Input input, int index, Vocabulary vocabulary) {
    Terminal terminal = vocabulary.get(input.tokens().get(index).terminal());
    return terminal.characters().isNil() || !input.isText()
        ? terminal
        : Terminal.ofClass(terminal.id(), IntervalSet.of(input.written(index).codePointAt(0)));
  }
}
