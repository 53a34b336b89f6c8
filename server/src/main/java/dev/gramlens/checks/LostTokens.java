package dev.gramlens.checks;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Code;
import dev.gramlens.core.Finding;
import dev.gramlens.core.Location;
import dev.gramlens.core.Severity;
import dev.gramlens.core.Source;
import dev.gramlens.core.Words;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.LexerSpec;
import dev.gramlens.grammar.Rule;
import dev.gramlens.grammar.Terminal;
import dev.gramlens.lexing.LexerAutomaton;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The tokens that have a lexer rule, and yet can never reach the parser. */
final class LostTokens {
  private static final int MOST_NAMED = 4;
  private static final int LONGEST_EXAMPLE = 60;

  /**
   * A rule that hides more tokens is itself the slip: it gets the one warning, and they get hints.
   */
  private static final int MOST_HIDDEN_WARNED_OF = 3;

  /**
   * Why a token is lost.
   *
   * @param reason words that follow its name
   * @param oneOfMany whether the cause has a warning that stands for many tokens
   */
  record Loss(String reason, Finding.Related cause, boolean oneOfMany) {}

  private final Grammar grammar;
  private final LexerCode code;
  private final Map<Integer, Shadows.Shadow> shadows;
  private final Map<Integer, Loss> losses = new HashMap<>();
  private final List<Finding> findings = new ArrayList<>();

  LostTokens(Grammar grammar, Budget budget) {
    this.grammar = grammar;
    code = new LexerCode(grammar.lexer());
    List<Integer> suspects = suspects();
    shadows = suspects.isEmpty() ? Map.of() : Shadows.of(LexerAutomaton.of(grammar), code, budget);
    Map<Integer, List<Integer>> hiddenByOneRule = new TreeMap<>();
    for (int entry : suspects) {
      Shadows.Shadow shadow = shadows.get(entry);
      if (shadow == null || shadow.winners().stream().anyMatch(code::hasAction)) {
        if (terminal(entry).kind() == Terminal.Kind.HIDDEN && !code.hasAction(entry)) {
          lose(entry, whyHidden(rule(entry)));
        }
      } else if (shadow.winners().size() == 1 && !isPart(entry)) {
        hiddenByOneRule
            .computeIfAbsent(shadow.winners().iterator().next(), winner -> new ArrayList<>())
            .add(entry);
      } else {
        reportShadowed(entry);
      }
    }
    hiddenByOneRule.forEach(
        (winner, hidden) -> {
          if (hidden.size() > MOST_HIDDEN_WARNED_OF && !isLiteralOfParser(winner)) {
            reportHider(winner, hidden);
          } else {
            hidden.forEach(this::reportShadowed);
          }
        });
  }

  Optional<Loss> of(int terminal) {
    return Optional.ofNullable(losses.get(terminal));
  }

  List<Finding> shadowedTokens() {
    return findings;
  }

  /** The entries that are the only source of their token. */
  private List<Integer> suspects() {
    List<LexerSpec.Entry> entries = grammar.lexer().entries();
    Set<String> retyped =
        entries.stream()
            .flatMap(entry -> entry.rule().body().all(Expr.Note.class).stream())
            .filter(note -> note.kind() == Expr.Note.Kind.TYPE)
            .map(Expr.Note::argument)
            .collect(toSet());
    return IntStream.range(0, entries.size())
        .filter(entry -> entries.get(entry).terminal() >= 0)
        .filter(
            entry -> !retyped.contains(terminal(entry).name()) && !code.couldEmit(terminal(entry)))
        .boxed()
        .toList();
  }

  private static String whyHidden(Rule rule) {
    if (rule.has(Expr.Note.Kind.SKIP)) {
      return "which the lexer skips";
    }
    return rule.has(Expr.Note.Kind.CHANNEL)
        ? "which the lexer sends to another channel"
        : "whose text the lexer turns into another token";
  }

  private void lose(int entry, String reason) {
    Finding.Related cause =
        new Finding.Related(
            rule(entry).location(), "the lexer rule of " + Terminals.quote(terminal(entry)));
    losses.put(terminal(entry).id(), new Loss(reason, cause, false));
  }

  private void reportHider(int winner, List<Integer> hidden) {
    int last = hidden.get(hidden.size() - 1);
    String message =
        ("%s hides %d tokens, which the lexer never produces: %s; it comes first and matches all"
                + " that they match, so move it below %s")
            .formatted(
                name(winner),
                hidden.size(),
                Words.list(hidden.stream().map(this::name).toList(), MOST_NAMED, "and"),
                nameSeenFrom(winner, last));
    Location place = rule(winner).location();
    Finding warning =
        new Finding(Code.SHADOWED_TOKEN, Severity.WARNING, place, message)
            .withDetail(example(hidden.get(0)))
            .withRelated(rule(hidden.get(0)).location(), "the first that it hides")
            .withRelated(rule(last).location(), "the last that it hides");
    findings.add(warning);
    Loss loss =
        new Loss(
            "one of %d tokens that %s hides".formatted(hidden.size(), name(winner)),
            new Finding.Related(place, "the lexer rule of " + name(winner)),
            true);
    for (int entry : hidden) {
      findings.add(shadowed(entry).withSeverity(Severity.HINT));
      losses.put(terminal(entry).id(), loss);
    }
  }

  private void reportShadowed(int entry) {
    findings.add(shadowed(entry));
    lose(entry, "which the lexer never produces");
  }

  private Finding shadowed(int entry) {
    List<Integer> winners = List.copyOf(requireNonNull(shadows.get(entry)).winners());
    List<String> names = winners.stream().map(this::name).toList();
    boolean isPart = isPart(entry);
    Finding finding =
        new Finding(
                Code.SHADOWED_TOKEN,
                isPart ? Severity.HINT : Severity.WARNING,
                rule(entry).location(),
                "the lexer never produces "
                    + name(entry)
                    + ": "
                    + Words.list(names, MOST_NAMED, "and")
                    + (names.size() == 1
                        ? " comes first and matches"
                        : " come first and together match")
                    + " all that it matches; "
                    + (isPart ? "make it a fragment" : advice(entry, winners)))
            .withDetail(example(entry));
    for (int winner : winners.subList(0, Math.min(winners.size(), MOST_NAMED + 1))) {
      finding = finding.withRelated(rule(winner).location(), name(winner) + " wins");
    }
    return finding;
  }

  private String example(int entry) {
    Shadows.Shadow shadow = requireNonNull(shadows.get(entry));
    return Words.quoted(Words.shorten(shadow.example(), LONGEST_EXAMPLE))
        + " is read as "
        + name(shadow.winners().iterator().next());
  }

  /** Whether the rule serves only other lexer rules. */
  private boolean isPart(int entry) {
    return code.isUsedByAnotherRule(entry) && grammar.cfg().usesOf(terminal(entry).id()).isEmpty();
  }

  private String advice(int entry, List<Integer> winners) {
    int first = Collections.min(winners);
    if (isLiteralOfParser(first)) {
      return "ANTLR puts the literals of parser rules before all lexer rules, so use either the"
          + " literals or '"
          + rule(entry).name()
          + "'";
    }
    boolean same = winners.size() == 1 && textOf(entry).equals(textOf(first));
    return same
        ? "use one token for both"
        : "move it above " + nameSeenFrom(entry, first) + ", or delete it";
  }

  /** ANTLR puts imported rules last, so a rival may stand in another file. */
  private String nameSeenFrom(int entry, int rival) {
    Source source = rule(rival).source();
    return rule(entry).location().isIn(source.uri())
        ? name(rival)
        : name(rival) + " in " + Words.visible(source.fileName());
  }

  private String textOf(int entry) {
    return rule(entry).source().text(rule(entry).body().span());
  }

  /** Such a token has no name, so its rule is named by the quoted literal. */
  private boolean isLiteralOfParser(int entry) {
    return grammar.lexer().entries().get(entry).terminal() >= 0 && terminal(entry).name().isEmpty();
  }

  private String name(int entry) {
    return isLiteralOfParser(entry)
        ? "the literal " + terminal(entry).display()
        : "'" + rule(entry).name() + "'";
  }

  private Rule rule(int entry) {
    return grammar.lexer().entries().get(entry).rule();
  }

  private Terminal terminal(int entry) {
    return grammar.vocabulary().get(grammar.lexer().entries().get(entry).terminal());
  }
}
