package dev.gramlens.checks;

import com.carrotsearch.hppc.IntArrayList;
import dev.gramlens.comparison.Sublanguage;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Code;
import dev.gramlens.core.Digraph;
import dev.gramlens.core.Finding;
import dev.gramlens.core.Ints;
import dev.gramlens.core.Lazy;
import dev.gramlens.core.Limits;
import dev.gramlens.core.Severity;
import dev.gramlens.grammar.BinaryForm;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.Origin;
import dev.gramlens.grammar.Precedence;
import dev.gramlens.grammar.Production;
import dev.gramlens.grammar.Tool;
import dev.gramlens.parsing.Earley;
import dev.gramlens.sentences.RandomWords;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Alternatives that a parser never needs. A top-down parser takes the first alternative that fits,
 * so there these are the ones whose every word an earlier one matches. Elsewhere order means
 * nothing, and only plain duplicates count.
 *
 * <p>A few words rule out nearly all candidates, and the rest need a proof of inclusion.
 * Productions whose meaning is more than their language take no part on either side.
 */
public final class CoveredAlternatives {
  private static final int RANDOM_WORDS = 12;
  private static final long STEPS_FOR_A_PROOF = 3_000_000;
  private static final Set<Expr.Note.Kind> GUARDS =
      EnumSet.of(Expr.Note.Kind.PREDICATE, Expr.Note.Kind.MENTION, Expr.Note.Kind.BACKTRACKING);

  private final Grammar grammar;
  private final Cfg cfg;
  private final Budget budget;
  private final BitSet plain = new BitSet();
  private final BitSet leadsToOthers;
  private final BitSet cyclic = new BitSet();

  /** The plain productions, and for each production a nonterminal that has only its body. */
  private final Cfg separated;

  private final Lazy<Earley> parser;
  private final Lazy<RandomWords> randomWords;

  private CoveredAlternatives(Grammar grammar, Budget budget) {
    this.grammar = grammar;
    this.budget = budget;
    cfg = grammar.cfg();
    Digraph usedBy = new Digraph(cfg.symbolCount());
    IntArrayList others = new IntArrayList();
    for (Production production : cfg.productions()) {
      budget.spend(production.size());
      production.body().stream().forEach(symbol -> usedBy.add(symbol, production.head()));
      if (isPlain(production)) {
        plain.set(production.id());
      } else {
        others.add(production.head());
      }
    }
    leadsToOthers = usedBy.reachableFrom(others.toArray());
    Digraph units = BinaryForm.unitGraph(BinaryForm.split(cfg));
    units.components().stream()
        .filter(units::isCyclic)
        .flatMapToInt(Arrays::stream)
        .forEach(cyclic::set);
    Cfg.Builder builder = plainProductions();
    for (Production production : cfg.productions()) {
      builder.add(builder.nonterminal("", Origin.NONE), production.body(), Origin.NONE);
    }
    separated = builder.build(cfg.entries().array());
    parser = new Lazy<>(() -> new Earley(separated));
    randomWords = new Lazy<>(() -> new RandomWords(separated));
  }

  /** A finding on each alternative that is proved to be covered. */
  public static List<Finding> findings(Grammar grammar, Budget budget) {
    if (grammar.rules().isEmpty()) {
      return List.of();
    }
    CoveredAlternatives check = new CoveredAlternatives(grammar, budget);
    List<Finding> findings = new ArrayList<>();
    check.cfg.nonterminals().forEach(head -> check.examine(head, findings));
    return findings;
  }

  private void examine(int head, List<Finding> findings) {
    List<Production> earlier = new ArrayList<>();
    BitSet earlierStarts = new BitSet();
    Map<Ints, Production> byBody = new HashMap<>();
    for (Production production : cfg.productionsOf(head)) {
      budget.poll();
      if (!isAlternative(production)) {
        continue;
      }
      Production twin = byBody.putIfAbsent(production.body(), production);
      BitSet ownStarts = starts(production);
      ownStarts.andNot(earlierStarts);
      List<Production> cover = List.of();
      if (production.body().stream().noneMatch(leadsToOthers::get)) {
        if (twin != null && areTreatedAlike(twin, production)) {
          cover = List.of(twin);
        } else if (grammar.tool().isTopDown() && ownStarts.isEmpty() && !cyclic.get(head)) {
          // In a cycle, an earlier alternative may match only by way of this one.
          cover = cover(production, earlier);
        }
      }
      if (cover.isEmpty()) {
        earlier.add(production);
        earlierStarts.or(ownStarts);
      } else {
        findings.add(finding(production.origin(), cover));
      }
    }
  }

  /** Earlier alternatives that are proved to cover this one, or none. */
  private List<Production> cover(Production candidate, List<Production> earlier) {
    Random random = new Random(0);
    List<Production> takingAll = new ArrayList<>(earlier);
    Set<Production> takingSome = new TreeSet<>(Comparator.comparingInt(Production::id));
    for (int turn = 0; turn <= RANDOM_WORDS; turn++) {
      if (separated.shortest().length(alone(candidate)) > Limits.COUNTED_LENGTH) {
        return List.of();
      }
      Ints word =
          turn == 0
              ? separated.shortest().word(candidate.body())
              : randomWords.get().word(alone(candidate), turn, random, budget);
      List<Production> takers = earlier.stream().filter(rival -> matches(rival, word)).toList();
      if (takers.isEmpty()) {
        return List.of();
      }
      takingAll.retainAll(takers);
      takingSome.add(takers.get(0));
    }
    return Stream.of(takingAll.stream().limit(1).toList(), List.copyOf(takingSome), earlier)
        .distinct()
        .filter(rivals -> !rivals.isEmpty() && isProved(candidate, rivals))
        .findFirst()
        .orElse(List.of());
  }

  private boolean matches(Production production, Ints word) {
    budget.poll();
    return word.isEmpty()
        ? separated.isNullable(alone(production))
        : separated.firstFollow().first(alone(production)).get(word.get(0))
            && parser.get().accepts(alone(production), word, budget);
  }

  private boolean isProved(Production candidate, List<Production> rivals) {
    budget.spend(2L * cfg.itemCount());
    Cfg inner = language(List.of(candidate));
    Cfg outer = language(rivals);
    return budget
        .attempt(
            STEPS_FOR_A_PROOF,
            part -> Optional.of(Sublanguage.isProved(inner, outer, grammar.vocabulary(), part)))
        .orElse(false);
  }

  private Cfg language(List<Production> alternatives) {
    Cfg.Builder builder = plainProductions();
    int start = builder.nonterminal("", Origin.NONE);
    alternatives.forEach(
        alternative -> builder.add(start, alternative.body(), alternative.origin()));
    return builder.build(start).trimmed();
  }

  private Cfg.Builder plainProductions() {
    Cfg.Builder builder = cfg.withoutProductions();
    plain.stream()
        .mapToObj(cfg.productions()::get)
        .forEach(kept -> builder.add(kept.head(), kept.body(), kept.origin()));
    return builder;
  }

  private int alone(Production production) {
    return cfg.symbolCount() + production.id();
  }

  private BitSet starts(Production production) {
    return separated.firstFollow().first(production.body());
  }

  /** Operators are left out: their place in the rule is their precedence. */
  private boolean isAlternative(Production production) {
    return production.origin().role() == Origin.Role.ALTERNATIVE
        && production.origin().expr() instanceof Expr.Sequence
        && plain.get(production.id())
        && separated.shortest().isProductive(alone(production));
  }

  private boolean isPlain(Production production) {
    Expr expr = production.origin().expr();
    return production.body().stream().noneMatch(symbol -> Terminals.isEndOrUnknown(grammar, symbol))
        && expr.all(Expr.Note.class).stream().noneMatch(note -> GUARDS.contains(note.kind()))
        && expr.all(Expr.Repeat.class).stream().allMatch(Expr.Repeat::greedy);
  }

  /** Yacc may tell equal bodies apart by their precedence, or by an action in the middle of one. */
  private boolean areTreatedAlike(Production one, Production other) {
    List<Expr.Sequence> both =
        Stream.of(one, other).map(each -> (Expr.Sequence) each.origin().expr()).toList();
    return grammar.tool() != Tool.YACC
        || (Precedence.of(grammar, both.get(0)).equals(Precedence.of(grammar, both.get(1)))
            && both.stream().noneMatch(CoveredAlternatives::hasEarlyAction));
  }

  private static boolean hasEarlyAction(Expr.Sequence alternative) {
    return alternative
        .note(Expr.Note.Kind.ACTION)
        .filter(
            action ->
                alternative.matchingItems().stream()
                    .anyMatch(item -> item.span().start() > action.span().start()))
        .isPresent();
  }

  private static Finding finding(Origin dead, List<Production> cover) {
    Finding finding =
        new Finding(
                Code.DEAD_ALTERNATIVE,
                Severity.WARNING,
                dead.location(),
                "this alternative of '"
                    + dead.rule()
                    + "' is never needed: "
                    + (cover.size() == 1 ? "an earlier one matches" : "earlier ones match")
                    + " all that it does")
            .withDetail("Delete it, or narrow what comes before it.");
    for (Production rival : cover) {
      finding = finding.withRelated(rival.origin().location(), "this one comes first");
    }
    return finding;
  }
}
