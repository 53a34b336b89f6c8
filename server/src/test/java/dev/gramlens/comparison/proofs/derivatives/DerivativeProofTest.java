package dev.gramlens.comparison.proofs.derivatives;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gramlens.comparison.Questions;
import dev.gramlens.comparison.derivatives.DerivativeProver;
import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Proof;
import dev.gramlens.comparison.model.Requirement;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.comparison.model.Verdict;
import dev.gramlens.comparison.proofs.derivatives.DerivativeProof.Line;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DerivativeProofTest {
  private static final Inference BRANCH = new Inference.Branch();

  private Both<Cfg> languages = languages("S -> a S b | ε", "T -> a T b | a T | ε");

  @Test
  void acceptsAnInductionAndExplainsIt() {
    DerivativeProof proof = induction();
    proof.replay(languages, Budget.unlimited());
    assertThat(proof.steps(languages))
        .map(step -> step.claim() + ": " + step.reason())
        .containsExactly(
            "(G1) S ⊆ T′: both sides can be empty; after a first 'a', this follows from G2 (′ marks"
                + " the reference's rules; the induction is on the length of sentences)",
            "(G2) S 'b' ⊆ T′ | T′ 'b': without the common ending 'b', this follows from G1");
  }

  @Test
  void writesOutLoopsGroupsAndLeftRecursion() {
    languages = languages("S -> a (b | c)+ d?", "T -> T b | T c | T d | a");
    Verdict verdict =
        new DerivativeProver(
                Questions.of("S -> a (b | c)+ d?", "T -> T b | T c | T d | a", Requirement.SUBSET))
            .search(Budget.unlimited());
    assertThat(((Verdict.Proved) verdict).proofs().get(0).steps(languages).get(1).claim())
        .isEqualTo("(G2) ('b' | 'c') ('b' | 'c')* 'd'? ⊆ ⟨more of T′⟩");
  }

  @Test
  void refusesAClaimThatRestsOnItself() {
    refuses("same length", line("S", "T", new Inference.Narrow(forms("T")), 0));
    refuses("same length", line("S", "T", new Inference.Trim(1, forms("T")), 0));
    refuses("same length", line("S", "T", new Inference.Split(forms("")), 0));
  }

  @Test
  void refusesACycleThatOnlyCutsWhatCanBeEmpty() {
    languages = languages("S -> a S | ε", "T -> b T | ε");
    // The false claim S ⊆ T would follow from S T ⊆ T, and that from itself.
    refuses(
        "same length",
        line("S", "T", new Inference.Split(forms("T")), 1, 2),
        line("", "T", BRANCH),
        line("S T", "T", new Inference.Split(forms("T")), 2));
    Claim claim = new Claim(form("S T"), forms("T T"));
    for (Inference cut :
        List.of(new Inference.Trim(1, forms("T")), new Inference.Split(forms("S")))) {
      assertThat(cut.premises(claim, derivatives(), Budget.unlimited()))
          .noneMatch(Inference.Premise::shorter);
    }
  }

  @Test
  void refusesStepsThatDoNotApply() {
    refuses("not part of the cover", line("S", "T", new Inference.Narrow(forms("S"))));
    refuses("not in the cover", line("S", "T", new Inference.Trim(0, forms(""))));
    refuses("outside its form", line("S", "T", new Inference.Trim(2, forms("T"))));
    languages = languages("S -> ε", "T -> a");
    refuses("not part of the cover", line("S", "T", new Inference.Narrow(forms(""))));
    refuses("empty word", line("S", "T", BRANCH));
  }

  @Test
  void refusesMissingAndWrongLines() {
    refuses("start rules");
    refuses("start rules", line("", "T", BRANCH));
    refuses("no line", line("S", "T", BRANCH));
    refuses("not the premise", line("S", "T", BRANCH, 0));
    refuses("not the premise", line("S", "T", BRANCH, 1));
    refuses(
        "unknown symbol",
        line("S", "T", BRANCH, 1),
        new Line(new Claim(Ints.of(99), List.of()), BRANCH, Ints.EMPTY));
  }

  @Test
  void refusesAProofForTheOtherSideOrOtherGrammars() {
    List<Line> lines = induction().lines();
    assertThatThrownBy(
            () -> new DerivativeProof(Side.REFERENCE, lines).replay(languages, Budget.unlimited()))
        .isInstanceOf(Proof.Flaw.class);
    languages = languages("S -> a S b | b | ε", "T -> a T b | a T | ε");
    refuses("no line", lines.toArray(Line[]::new));
  }

  private DerivativeProof induction() {
    return new DerivativeProof(
        Side.GRAMMAR,
        List.of(
            line("S", "T", BRANCH, 1), line("S b", "T|T b", new Inference.Trim(1, forms("T")), 0)));
  }

  private void refuses(String flaw, Line... lines) {
    assertThatThrownBy(
            () ->
                new DerivativeProof(Side.GRAMMAR, List.of(lines))
                    .replay(languages, Budget.unlimited()))
        .isInstanceOf(Proof.Flaw.class)
        .hasMessageContaining(flaw);
  }

  private Line line(String form, String cover, Inference inference, int... restsOn) {
    return new Line(new Claim(form(form), forms(cover)), inference, Ints.of(restsOn));
  }

  private List<Ints> forms(String text) {
    return Stream.of(text.split("\\|", -1)).map(this::form).toList();
  }

  private Ints form(String text) {
    Cfg cfg = derivatives().cfg();
    List<String> names =
        IntStream.range(0, cfg.symbolCount())
            .mapToObj(symbol -> cfg.name(symbol).replace("'", ""))
            .toList();
    return Ints.of(
        Stream.of(text.split(" "))
            .filter(name -> !name.isEmpty())
            .mapToInt(names::indexOf)
            .toArray());
  }

  private Derivatives derivatives() {
    return new Derivatives(languages, Budget.unlimited());
  }

  private static Both<Cfg> languages(String grammar, String reference) {
    return Questions.of(grammar, reference, Requirement.SUBSET).languages();
  }
}
