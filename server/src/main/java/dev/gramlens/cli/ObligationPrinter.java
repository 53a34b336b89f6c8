package dev.gramlens.cli;

import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.comparison.rules.ObligationText;
import dev.gramlens.core.Words;
import java.util.List;
import java.util.function.Function;

/** Prints the pairs of a core, each with its two definitions and whether they agree. */
final class ObligationPrinter {
  /** With more pairs than this, those that were not edited are only counted. */
  private static final int MOST_IN_FULL = 12;

  private static final String INDENT = "    ";

  private final Printer out;
  private final Function<Side, String> name;

  ObligationPrinter(Printer out, Function<Side, String> name) {
    this.out = out;
    this.name = name;
  }

  void print(List<ObligationText> obligations, boolean inFull) {
    List<ObligationText> shown =
        obligations.stream()
            .filter(
                obligation ->
                    inFull
                        || obligations.size() <= MOST_IN_FULL
                        || obligation.given()
                        || !obligation.identical())
            .toList();
    shown.forEach(this::print);
    if (shown.size() < obligations.size()) {
      out.add(Style.GOOD, "holds: ")
          .line(
              Words.count(obligations.size() - shown.size(), "pair")
                  + " written alike, apart from names");
    }
    if (!obligations.isEmpty()) {
      out.endLine();
    }
  }

  private void print(ObligationText obligation) {
    Both<ObligationText.Definition> sides =
        new Both<>(obligation.grammar(), obligation.reference());
    out.add(obligation.holds() ? Style.GOOD : Style.BAD, obligation.holds() ? "holds: " : "fails: ")
        .add(Style.STRONG, sides.grammar().rule() + " refines " + sides.reference().rule())
        .add(Style.FAINT, obligation.given() ? " (given)" : " (inferred)")
        .endLine();
    for (Side side : Side.values()) {
      out.line(INDENT + sides.get(side).rule() + " = " + sides.get(side).expression());
    }
    if (obligation.unfolded()) {
      out.line(INDENT + "they agree once some of these rules are replaced by their definitions");
    }
    for (Side side : Side.values()) {
      obligation.forms().stream()
          .filter(form -> form.derivedBy().equals(side.id()))
          .forEach(
              form ->
                  out.add(INDENT + "only " + name.apply(side) + " has the form ")
                      .add(Style.STRONG, form.text())
                      .endLine());
      for (String auxiliary : sides.get(side).auxiliaries()) {
        out.line(
            INDENT
                + Words.quoted(auxiliary)
                + " of "
                + name.apply(side)
                + " cannot be eliminated; make it core with --map "
                + (side == Side.GRAMMAR ? auxiliary + "=RULE" : "RULE=" + auxiliary));
      }
    }
  }
}
