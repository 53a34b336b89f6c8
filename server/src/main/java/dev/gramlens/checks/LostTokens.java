package dev.gramlens.checks;

import static java.util.stream.Collectors.toSet;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Code;
import dev.gramlens.core.Finding;
import dev.gramlens.core.Location;
import dev.gramlens.core.Severity;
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
import java.util.stream.IntStream;

/** The tokens that have a lexer rule, and yet can never reach the parser. */
final class LostTokens {
  private static final int MOST_WINNERS = 4;

  /** Why a token is lost, as words that follow its name, and the rule that is the cause. */
  record Loss(String reason, Location rule) {}

  private final Grammar grammar;
  private final LexerCode code;
  private final Map<Integer, Loss> losses = new HashMap<>();
  private final List<Finding> findings = new ArrayList<>();

  LostTokens(Grammar grammar, Budget budget) {
    this.grammar = grammar;
    code = new LexerCode(grammar.lexer());
    List<Integer> suspects = suspects();
    if (suspects.isEmpty()) {
      return;
    }
    Map<Integer, Shadows.Shadow> shadows = Shadows.of(LexerAutomaton.of(grammar), code, budget);
    for (int entry : suspects) {
      Shadows.Shadow shadow = shadows.get(entry);
      if (shadow != null && shadow.winners().stream().noneMatch(code::hasAction)) {
        findings.add(shadowed(entry, shadow));
        losses.put(
            terminal(entry).id(),
            new Loss("which the lexer never produces", rule(entry).location()));
      } else if (terminal(entry).kind() == Terminal.Kind.HIDDEN && !code.hasAction(entry)) {
        losses.put(terminal(entry).id(), new Loss(whyHidden(rule(entry)), rule(entry).location()));
      }
    }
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

  private Finding shadowed(int entry, Shadows.Shadow shadow) {
    List<Integer> winners = List.copyOf(shadow.winners());
    List<String> names = winners.stream().map(this::name).toList();
    boolean isPart =
        code.isUsedByAnotherRule(entry) && grammar.cfg().usesOf(terminal(entry).id()).isEmpty();
    Finding finding =
        new Finding(
                Code.SHADOWED_TOKEN,
                isPart ? Severity.HINT : Severity.WARNING,
                rule(entry).location(),
                "the lexer never produces "
                    + name(entry)
                    + ": "
                    + Words.list(names, MOST_WINNERS, "and")
                    + (names.size() == 1
                        ? " comes first and matches"
                        : " come first and together match")
                    + " all that it matches; "
                    + (isPart ? "make it a fragment" : advice(entry, winners)))
            .withDetail(
                Words.quoted(Words.shorten(shadow.example(), 60)) + " is read as " + names.get(0));
    for (int winner : winners.subList(0, Math.min(winners.size(), MOST_WINNERS + 1))) {
      finding = finding.withRelated(rule(winner).location(), name(winner) + " wins");
    }
    return finding;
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
    return same ? "use one token for both" : "move it above " + name(first) + ", or delete it";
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
