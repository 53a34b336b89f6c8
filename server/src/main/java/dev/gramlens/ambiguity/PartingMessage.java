package dev.gramlens.ambiguity;

import dev.gramlens.ambiguity.noncanonical.Parting;
import dev.gramlens.ambiguity.readings.Quotes;
import dev.gramlens.core.Code;
import dev.gramlens.core.Finding;
import dev.gramlens.core.Severity;
import dev.gramlens.grammar.Origin;
import dev.gramlens.grammar.Tool;
import java.util.List;

/** Puts a {@link Parting} in the author's terms. */
final class PartingMessage {
  private PartingMessage() {}

  /** The finding for the first of some partings with one cause; the others are related places. */
  static Finding finding(List<Parting> partings, Severity severity) {
    Finding finding = finding(partings.get(0), severity);
    for (Parting repeat : partings.subList(1, partings.size())) {
      finding = withRepeat(finding, repeat.production().origin());
    }
    return finding;
  }

  static Finding withRepeat(Finding finding, Origin repeat) {
    return finding.withRelated(
        repeat.location(),
        "the same goes for " + Quotes.of(repeat) + " in '" + repeat.rule() + "'");
  }

  private static Finding finding(Parting parting, Severity severity) {
    Origin own = parting.production().origin();
    Origin rival = parting.rival().origin();
    String message = "'" + own.rule() + "' may be ambiguous: " + cause(parting.kind(), own, rival);
    Finding finding =
        new Finding(Code.POTENTIAL_AMBIGUITY, severity, own.location(), message)
            .withDetail(advice(parting.kind()));
    boolean hasOwnText =
        rival.role() != Origin.Role.SKIP && !rival.location().equals(own.location());
    return hasOwnText
        ? finding.withRelated(rival.location(), "the other reading takes " + Quotes.of(rival))
        : finding;
  }

  private static String cause(Parting.Kind kind, Origin own, Origin rival) {
    return switch (kind) {
      case ALTERNATIVES ->
          "the same input may be read with " + Quotes.of(own) + " or with " + Quotes.of(rival);
      case SOMETHING_OR_NOTHING ->
          "input that " + Quotes.of(own) + " matches may also belong to what follows";
      case BOTH_EMPTY ->
          own.role() == Origin.Role.ENTER
              ? Quotes.of(own) + " can match nothing in more than one way"
              : "both " + Quotes.of(own) + " and " + Quotes.of(rival) + " can match nothing";
      case RECURSION -> Quotes.of(own) + " may nest in more than one way";
    };
  }

  private static String advice(Parting.Kind kind) {
    return switch (kind) {
      case ALTERNATIVES -> "If they overlap, leave the common input to one of them.";
      case SOMETHING_OR_NOTHING ->
          "If so, add a delimiter, or let only one place match that input.";
      case BOTH_EMPTY -> "Keep only one way to match nothing.";
      case RECURSION ->
          "If so, recurse on one side only, with a rule for each level of precedence.";
    };
  }

  /** What to do about a confirmed ambiguity. */
  static String remedy(Parting.Kind kind, Tool tool) {
    if (tool == Tool.YACC && kind != Parting.Kind.BOTH_EMPTY) {
      return "Rewrite the rules so that one tree remains; for operators, %left, %right or %prec"
          + " will do.";
    }
    return switch (kind) {
      case ALTERNATIVES -> "Leave this input to one of the alternatives.";
      case SOMETHING_OR_NOTHING -> "Add a delimiter, or let only one place match this input.";
      case BOTH_EMPTY -> "Keep only one way to match nothing.";
      case RECURSION -> "Recurse on one side only, with a rule for each level of precedence.";
    };
  }
}
