package dev.gramlens.comparison.proofs;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gramlens.comparison.Questions;
import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Proof;
import dev.gramlens.comparison.model.Question;
import dev.gramlens.comparison.model.Requirement;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.comparison.model.Verdict;
import dev.gramlens.comparison.rules.RuleSearch;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Origin;
import dev.gramlens.testing.BruteForce;
import dev.gramlens.testing.RandomGrammars;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RuleProofTest {
  private static final String LAYERED = "A -> A p B | B\nB -> C x B | C\nC -> n | l A r";
  private static final String FLAT = "E -> E p E | E x E | n | l E r";

  private final Question question = Questions.of(LAYERED, FLAT, Requirement.EQUAL);
  private final RuleProof proof = prove(question);

  @Test
  void readsInTheAuthorsNames() {
    Proof.Step first = proof.steps(question.languages()).get(0);
    assertThat(first.claim()).isEqualTo("'A' and the reference's 'E' match the same");
    assertThat(first.reason()).contains("A = ", "E = ", "(with B, C written out)");
  }

  @Test
  void uneditedRulesAreOneStep() {
    String chain =
        IntStream.range(0, 200)
            .mapToObj(i -> "R%d -> l R%d r | x R%d*\n".formatted(i, i + 1, i))
            .collect(joining());
    Question edit =
        Questions.of(chain + "R200 -> a b | a c", chain + "R200 -> a (b | c)", Requirement.EQUAL);
    assertThat(prove(edit).steps(edit.languages()))
        .extracting(Proof.Step::claim)
        .containsExactly(
            "'R200' and the reference's 'R200' match the same",
            "200 other rules are the same on both sides",
            "so 'R0' and the reference's 'R0' match the same");
  }

  @Test
  void refusesAProofAboutOtherGrammars() {
    assertRefused(proof, Questions.of(LAYERED, FLAT + " | E E", Requirement.EQUAL));
  }

  @Test
  void refusesAProofWithoutTheStartRules() {
    assertRefused(new RuleProof(proof.rewrites(), Map.of(Side.GRAMMAR, List.of())), question);
  }

  @Test
  void refusesAMissingClaim() {
    Question nested = Questions.of("S -> a T\nT -> b", "S -> a T\nT -> c", Requirement.EQUAL);
    assertRefused(bare(new RuleProof.SameProductions(nested.languages().map(Cfg::start))), nested);
  }

  @Test
  void refusesAClaimThatRestsOnItself() {
    Question apart = Questions.of("S -> a", "S -> S | b", Requirement.EQUAL);
    Both<Integer> starts = apart.languages().map(Cfg::start);
    Forms itself =
        new Forms(List.of(List.of(new Forms.Move(starts.grammar(), 1)), List.of()), Set.of(1));
    assertRefused(
        bare(
            new RuleProof.Derived(
                starts, List.of(new Rewrite.Inline(starts.grammar(), Set.of(), itself)), 3)),
        apart);
  }

  @Test
  void refusesToInlineATerminal() {
    Question apart = Questions.of("S -> a", "S -> b", Requirement.EQUAL);
    Both<Integer> starts = apart.languages().map(Cfg::start);
    Forms.Use use = new Forms.Use(0, Questions.word(apart, "a").get(0));
    Forms nothing = new Forms(List.of(List.of()), Set.of());
    assertRefused(
        bare(
            new RuleProof.Derived(
                starts, List.of(new Rewrite.Inline(starts.grammar(), Set.of(use), nothing)), 0)),
        apart);
  }

  @Test
  void refusesTheOtherDirectionOfAnInclusion() {
    Question narrower = Questions.of("S -> a S b | c", "S -> a S b | c | d", Requirement.SUBSET);
    RuleProof subset = prove(narrower);
    assertRefused(
        new RuleProof(subset.rewrites(), Map.of(Side.REFERENCE, subset.claims().get(Side.GRAMMAR))),
        narrower);
  }

  @Test
  void refusesEveryChangeToWhereADefinitionAccepts() {
    List<Rewrite> steps = proof.rewrites().grammar();
    assertThat(steps).hasAtLeastOneElementOfType(Rewrite.Loops.class);
    for (int index = 0; index < steps.size(); index++) {
      Rewrite step = steps.get(index);
      for (int state = 0; state < step.result().size(); state++) {
        Set<Integer> accepting = new HashSet<>(step.result().accepting());
        if (!accepting.remove(state)) {
          accepting.add(state);
        }
        Forms forged = new Forms(step.result().moves(), accepting);
        List<Rewrite> tampered = new ArrayList<>(steps);
        tampered.set(
            index,
            step instanceof Rewrite.Inline inline
                ? new Rewrite.Inline(step.nonterminal(), inline.uses(), forged)
                : new Rewrite.Loops(step.nonterminal(), forged));
        assertRefused(
            new RuleProof(new Both<>(tampered, proof.rewrites().reference()), proof.claims()),
            question);
      }
    }
  }

  /** The prover builds loops in the same way, so this is held against brute force. */
  @Test
  void loopsKeepTheLanguage() {
    Random random = new Random(3);
    for (int round = 0; round < 500; round++) {
      Cfg cfg = RandomGrammars.cfg(random, 2, 1);
      Forms looped = Forms.ofProductions(cfg, cfg.start()).looping(cfg.start());
      Cfg.Builder rebuilt = RandomGrammars.builder(2, 1 + looped.size());
      int first = cfg.start() + 1;
      rebuilt.add(cfg.start(), Ints.of(first), Origin.NONE);
      looped.accepting().forEach(state -> rebuilt.add(first + state, Ints.EMPTY, Origin.NONE));
      for (int state = 0; state < looped.size(); state++) {
        for (Forms.Move move : looped.moves().get(state)) {
          Ints read = move.symbol() == Forms.NOTHING ? Ints.EMPTY : Ints.of(move.symbol());
          rebuilt.add(first + state, read.append(first + move.target()), Origin.NONE);
        }
      }
      assertThat(BruteForce.words(rebuilt.build(cfg.start()), 5))
          .as("%s", cfg)
          .isEqualTo(BruteForce.words(cfg, 5));
    }
  }

  private static RuleProof bare(RuleProof.Claim claim) {
    return new RuleProof(new Both<>(List.of(), List.of()), Map.of(Side.GRAMMAR, List.of(claim)));
  }

  private static RuleProof prove(Question question) {
    Verdict verdict = new RuleSearch(question, 0).search(Budget.ofSteps(1_000_000));
    return (RuleProof) ((Verdict.Proved) verdict).proofs().get(0);
  }

  private static void assertRefused(Proof proof, Question question) {
    assertThatThrownBy(() -> proof.replay(question.languages(), Budget.unlimited()))
        .isInstanceOf(Proof.Flaw.class);
  }
}
