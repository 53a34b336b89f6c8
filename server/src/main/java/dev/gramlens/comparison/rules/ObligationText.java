package dev.gramlens.comparison.rules;

import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.comparison.proofs.FormsText;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * An {@link Obligation} in the authors' names.
 *
 * @param given whether the user has named the pair
 * @param identical whether the two are written alike, apart from names
 * @param unfolded whether it holds only once some core rules are replaced by their definitions
 * @param forms sentential forms that one side derives and the other was not seen to
 */
public record ObligationText(
    Definition grammar,
    Definition reference,
    boolean holds,
    boolean given,
    boolean identical,
    boolean unfolded,
    List<Form> forms) {
  /** In a larger core, rules that were not edited are shown as they are written. */
  private static final int MOST_REGULARIZED = 100;

  /**
   * One side of an obligation.
   *
   * @param expression a regular expression over tokens and core rules
   * @param auxiliaries the rules that could not be eliminated from it, if the obligation fails
   */
  public record Definition(String rule, String expression, List<String> auxiliaries) {}

  /** {@code derivedBy} is the id of the side whose names the form is in. */
  public record Form(String derivedBy, String text) {}

  static List<ObligationText> of(Conformance outcome, Mapping mapping, Budget budget) {
    Cfg cfg = outcome.definitions().grammar().cfg();
    return outcome.obligations().stream()
        .sorted(
            Comparator.comparing(
                    (Obligation obligation) -> obligation.pair().grammar() != cfg.start())
                .thenComparing(
                    obligation -> cfg.origin(obligation.pair().grammar()).expr().span().start()))
        .map(obligation -> of(obligation, outcome, mapping, budget))
        .toList();
  }

  private static ObligationText of(
      Obligation obligation, Conformance outcome, Mapping mapping, Budget budget) {
    List<Obligation.Cover> covers =
        List.of(obligation.covers().grammar(), obligation.covers().reference());
    boolean identical = covers.stream().anyMatch(Obligation.Identical.class::isInstance);
    boolean asWritten = identical && outcome.obligations().size() > MOST_REGULARIZED;
    Both<Definition> sides =
        Both.of(
            side ->
                definition(obligation, side, outcome.definitions().get(side), asWritten, budget));
    List<Form> forms = new ArrayList<>();
    for (Side side : Side.values()) {
      Cfg cfg = outcome.definitions().get(side).cfg();
      obligation.extraForms(side).stream()
          .limit(1)
          .forEach(form -> forms.add(new Form(side.id(), FormsText.form(cfg, form))));
    }
    return new ObligationText(
        sides.grammar(),
        sides.reference(),
        obligation.agrees(),
        sides.reference().rule().equals(mapping.given().get(sides.grammar().rule())),
        identical,
        obligation.agrees()
            && covers.stream()
                .anyMatch(
                    cover -> cover instanceof Obligation.Covered covered && covered.depth() > 0),
        forms);
  }

  private static Definition definition(
      Obligation obligation, Side side, Definitions definitions, boolean asWritten, Budget budget) {
    Cfg cfg = definitions.cfg();
    int symbol = obligation.pair().get(side);
    Optional<String> expression =
        asWritten
            ? Optional.empty()
            : budget.run(
                rest ->
                    Optional.of(
                        FormsText.definition(
                            cfg, symbol, Rewriting.forms(definitions.of(symbol, rest)))));
    // A pair that fails has both definitions already, so this takes no steps.
    Ints auxiliaries =
        obligation.agrees() ? Ints.EMPTY : definitions.uneliminated(symbol, Budget.unlimited());
    return new Definition(
        FormsText.symbol(cfg, symbol),
        expression.orElseGet(() -> FormsText.written(cfg.origin(symbol))),
        auxiliaries.stream().filter(cfg::isRule).mapToObj(cfg::name).distinct().toList());
  }
}
