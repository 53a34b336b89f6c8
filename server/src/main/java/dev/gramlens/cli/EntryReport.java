package dev.gramlens.cli;

import dev.gramlens.comparison.model.Requirement;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.service.EntryRule;
import dev.gramlens.service.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What {@code compare --all-entries} has found for each entry rule, and what that adds up to. */
final class EntryReport {
  /**
   * One entry rule.
   *
   * @param rule null for the only entry rule of each side
   * @param comparison the result of the request; null if only one side has the rule
   */
  private record Entry(
      @Nullable String rule,
      String verdict,
      @Nullable String onlyIn,
      @Nullable Object comparison) {}

  private record Result(String verdict, List<Entry> entries) {}

  private static final String DIFFERENT = "different";
  private static final String UNKNOWN = "unknown";

  private final Requirement required;
  private final List<Entry> entries = new ArrayList<>();

  EntryReport(Requirement required) {
    this.required = required;
  }

  void addCompared(@Nullable String rule, String verdict, Object comparison) {
    entries.add(new Entry(rule, verdict, null, comparison));
  }

  void addUnpaired(EntryRule rule) {
    entries.add(
        new Entry(
            rule.name(),
            rule.violates(required) ? DIFFERENT : proved(),
            rule.onlyIn().orElseThrow().id(),
            null));
  }

  String json() {
    return Json.text(new Result(verdict(), entries));
  }

  ExitStatus status() {
    return switch (verdict()) {
      case DIFFERENT -> ExitStatus.FAILS;
      case UNKNOWN -> ExitStatus.UNKNOWN;
      default -> ExitStatus.HOLDS;
    };
  }

  void printUnpaired(EntryRule rule, Function<Side, String> name, Printer out) {
    Side owner = rule.onlyIn().orElseThrow();
    if (rule.violates(required)) {
      out.add(Style.BAD, DIFFERENT + ": ");
    } else {
      out.add(Style.GOOD, "allowed: ");
    }
    out.line(
        "only "
            + name.apply(owner)
            + " has this rule, so "
            + name.apply(owner.other())
            + " can parse nothing from it");
  }

  /** A single entry rule needs none. */
  void printSummary(Printer out) {
    if (entries.isEmpty()) {
      out.add(Style.DOUBTFUL, UNKNOWN + ": ")
          .line("time ran out before the grammars were read; --timeout allows more");
    } else if (entries.size() > 1) {
      String verdict = verdict();
      Style style =
          verdict.equals(DIFFERENT)
              ? Style.BAD
              : verdict.equals(UNKNOWN) ? Style.DOUBTFUL : Style.GOOD;
      out.add(style, verdict + ": ")
          .line(count(verdict) + " of " + entries.size() + " entry rules");
    }
  }

  private String verdict() {
    if (count(DIFFERENT) > 0) {
      return DIFFERENT;
    }
    return entries.isEmpty() || count(UNKNOWN) > 0 ? UNKNOWN : proved();
  }

  private String proved() {
    return required == Requirement.EQUAL ? "equivalent" : "included";
  }

  private long count(String verdict) {
    return entries.stream().filter(entry -> entry.verdict().equals(verdict)).count();
  }
}
