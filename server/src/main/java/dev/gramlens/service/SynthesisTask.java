package dev.gramlens.service;

import static java.util.Objects.requireNonNullElse;

import dev.gramlens.core.Budget;
import dev.gramlens.core.InputException;
import dev.gramlens.core.Ints;
import dev.gramlens.core.Limits;
import dev.gramlens.core.Numbering;
import dev.gramlens.core.Words;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.Origin;
import dev.gramlens.grammar.Terminal;
import dev.gramlens.notation.Notation;
import dev.gramlens.synthesis.GramText;
import dev.gramlens.synthesis.Problem;
import dev.gramlens.workspace.GrammarRef;
import dev.gramlens.workspace.Model;
import dev.gramlens.workspace.Snapshot;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The examples and the sketch of a request, checked and numbered. The sketch is taken as its {@code
 * .gram} text, which is what the answer extends.
 */
record SynthesisTask(Problem problem, Optional<Grammar> sketch) {
  private static final String URI = "untitled:synthesized.gram";
  private static final Pattern RULE_NAME = Pattern.compile("(?U)<?\\w[\\w.-]*>?'*");

  static SynthesisTask of(Snapshot snapshot, SynthesizeRequest.Parameters params, int k) {
    Optional<Model> model = Optional.ofNullable(params.sketch()).map(snapshot::model);
    Optional<Grammar> sketch = model.map(given -> asTextbook(snapshot, given));
    Numbering<String> tokens = new Numbering<>();
    tokens.of("");
    sketch.ifPresent(
        grammar ->
            grammar.vocabulary().terminals().stream()
                .skip(1)
                .forEach(terminal -> tokens.of(terminal.spelling())));
    ToIntFunction<String> number =
        token ->
            tokens.of(
                model
                    .flatMap(given -> given.grammar().vocabulary().spelled(token))
                    .map(GramText::nameOf)
                    .orElse(token));
    List<Ints> accept = words("accept", params.accept(), number);
    List<Ints> reject = words("reject", requireNonNullElse(params.reject(), List.of()), number);
    requireConsistent(accept, reject);
    if (tokens.size() - 1 > Limits.SYNTHESIZED_TERMINALS) {
      throw new InputException(
          "synthesis takes up to "
              + Limits.SYNTHESIZED_TERMINALS
              + " different tokens, but there are "
              + (tokens.size() - 1));
    }
    Cfg.Builder base =
        new Cfg.Builder(IntStream.range(0, tokens.size()).mapToObj(tokens::get).toList());
    int start =
        sketch.isPresent()
            ? copy(sketch.get().cfg(), base, tokens.size())
            : base.nonterminal("", Origin.NONE);
    return new SynthesisTask(new Problem(base.build(start), accept, reject, k), sketch);
  }

  /** Reads a solution's text as a user would, and checks it once more. */
  Grammar readBack(Snapshot snapshot, String text, Budget budget) {
    Grammar grammar = read(snapshot, text);
    UnaryOperator<List<Ints>> renumbered =
        words ->
            words.stream()
                .map(
                    word ->
                        word.map(
                            token ->
                                grammar
                                    .vocabulary()
                                    .withLiteral(problem.sketch().name(token))
                                    .map(Terminal::id)
                                    .orElse(Input.UNREADABLE)))
                .toList();
    Cfg cfg = grammar.cfg().startingAt(grammar.cfg().start());
    if (!new Problem(
            cfg,
            renumbered.apply(problem.accept()),
            renumbered.apply(problem.reject()),
            problem.k())
        .isSolvedBy(cfg, budget)) {
      throw new IllegalStateException("the synthesized grammar fails its check:\n" + text);
    }
    return grammar;
  }

  private static Grammar read(Snapshot snapshot, String text) {
    Model model =
        snapshot.model(GrammarRef.of(URI).withText(text).withNotation(Notation.TEXTBOOK.id()));
    model.requireSound();
    return model.grammar().withEntries(List.of(model.grammar().ruleNames().iterator().next()));
  }

  private static Grammar asTextbook(Snapshot snapshot, Model model) {
    model.requireSound();
    if (model.grammar().vocabulary().isOverCharacters()) {
      throw new InputException("a sketch must be a grammar over tokens, not over characters");
    }
    Cfg cfg = model.grammar().cfg();
    for (String rule : model.grammar().ruleNames()) {
      if (!RULE_NAME.matcher(rule).matches()) {
        throw new InputException(
            "the rule "
                + Words.quoted(rule)
                + " needs a name that a .gram file can have; use letters, digits and '_'");
      }
      // The encoding counts the conflicts of such a rule, which the LL(k) test does not.
      if (!cfg.shortest().isProductive(cfg.symbolOf(rule))) {
        throw new InputException(
            "the sketch's rule "
                + Words.quoted(rule)
                + " matches nothing; give it an alternative that ends");
      }
    }
    return read(snapshot, new GramText(model.grammar()).rules(model.start()));
  }

  /** Copies the rules to a builder that has more terminals, and gives the start rule. */
  private static int copy(Cfg cfg, Cfg.Builder target, int terminalCount) {
    IntUnaryOperator moved =
        symbol -> cfg.isTerminal(symbol) ? symbol : symbol + terminalCount - cfg.terminalCount();
    cfg.nonterminals().forEach(symbol -> target.nonterminal(cfg.name(symbol), cfg.origin(symbol)));
    cfg.productions()
        .forEach(
            kept ->
                target.add(moved.applyAsInt(kept.head()), kept.body().map(moved), kept.origin()));
    return moved.applyAsInt(cfg.start());
  }

  private static List<Ints> words(
      String name, List<List<String>> examples, ToIntFunction<String> number) {
    return IntStream.range(0, examples.size())
        .mapToObj(index -> Examples.checked(name + "[" + index + "]", examples.get(index)))
        .map(tokens -> Ints.of(tokens.stream().mapToInt(number).toArray()))
        .toList();
  }

  private static void requireConsistent(List<Ints> accept, List<Ints> reject) {
    if (accept.isEmpty()) {
      throw new InputException("there is no accepted example; give at least one");
    }
    reject.stream()
        .filter(Set.copyOf(accept)::contains)
        .findFirst()
        .ifPresent(
            word -> {
              throw new InputException(
                  "accept["
                      + accept.indexOf(word)
                      + "] and reject["
                      + reject.indexOf(word)
                      + "] are the same example; remove one of them");
            });
  }
}
