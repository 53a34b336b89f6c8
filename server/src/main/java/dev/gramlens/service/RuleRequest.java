package dev.gramlens.service;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Position;
import dev.gramlens.editing.Diagram;
import dev.gramlens.editing.Lens;
import dev.gramlens.editing.WrittenRules;
import dev.gramlens.grammar.Rule;
import dev.gramlens.notation.GrammarFile;
import dev.gramlens.workspace.GrammarRef;
import dev.gramlens.workspace.Model;
import dev.gramlens.workspace.Snapshot;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code grammar/rule}: the rule at a position, or named there, for a railroad diagram. */
public final class RuleRequest implements Request<RuleRequest.Parameters, RuleRequest.Result> {
  /** A grammar, and a place in its file. */
  public record Parameters(
      GrammarRef grammar, Position position, @Nullable Long timeoutMs, @Nullable Long seed)
      implements Params {}

  /**
   * What stands at the position.
   *
   * @param reference the URI of the grammar's configured reference
   * @param unfinished time ran out before the grammar was read
   */
  public record Result(@Nullable RuleJson rule, @Nullable String reference, boolean unfinished) {}

  /** A rule, with the place of its name. */
  public record RuleJson(String name, LocationJson location, Node body) {}

  /** A {@link Diagram}. */
  public record Node(
      String kind, @Nullable String text, LocationJson location, List<Node> children) {
    static Node of(Diagram part) {
      return new Node(
          part.kind().id(),
          part.text(),
          LocationJson.of(part.location()),
          part.children().stream().map(Node::of).toList());
    }
  }

  @Override
  public String method() {
    return "grammar/rule";
  }

  @Override
  public Class<Parameters> params() {
    return Parameters.class;
  }

  @Override
  public boolean searches() {
    return false;
  }

  @Override
  public Result run(Snapshot snapshot, Parameters params, Budget budget) {
    return budget
        .prepare(() -> find(snapshot, params))
        .orElseGet(() -> new Result(null, null, true));
  }

  private static Result find(Snapshot snapshot, Parameters params) {
    GrammarFile file = snapshot.file(params.grammar());
    Model model = snapshot.contexts(params.grammar()).get(0);
    List<Rule> definitions = WrittenRules.at(model, file, file.source().offset(params.position()));
    RuleJson rule =
        definitions.stream()
            .findFirst()
            .map(
                first ->
                    new RuleJson(
                        first.name(),
                        LocationJson.of(first.location()),
                        Node.of(Diagram.of(definitions, model.grammar()))))
            .orElse(null);
    return new Result(rule, Lens.reference(model).orElse(null), false);
  }
}
