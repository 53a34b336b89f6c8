package dev.gramlens.comparison.proofs.derivatives;

import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Proof;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Digraph;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A cyclic proof that the other side has every sentence of {@code side}. The first line claims
 * that, and a line may rest on any other, earlier or later.
 *
 * <p>If the first claim had a counterexample, its {@link Inference} would give one for a premise,
 * and so on for ever, none longer than the one before. The checker makes sure that every cycle of
 * lines has a step that shortens it. No word can get shorter for ever, so there is none.
 */
public record DerivativeProof(Side side, List<Line> lines) implements Proof {
  /** A claim, its inference, and the index of the line for each obligation of that. */
  public record Line(Claim claim, Inference inference, Ints restsOn) {}

  public DerivativeProof {
    lines = List.copyOf(lines);
  }

  @Override
  public String method() {
    return "derivatives";
  }

  @Override
  public Set<Side> included() {
    return Set.of(side);
  }

  @Override
  public void replay(Both<Cfg> languages, Budget budget) {
    Flaw.unless(
        languages.grammar().terminalCount() == languages.reference().terminalCount(),
        "the alphabets differ");
    Derivatives derivatives = new Derivatives(languages, budget);
    Flaw.unless(
        !lines.isEmpty() && lines.get(0).claim().equals(derivatives.inclusionOf(side)),
        "the first claim is not about the start rules");
    lines.forEach(line -> checkSymbols(line.claim(), derivatives.cfg()));
    Digraph notShortening = new Digraph(lines.size());
    for (int index = 0; index < lines.size(); index++) {
      Line line = lines.get(index);
      List<Inference.Premise> premises =
          line.inference().obligations(line.claim(), derivatives, budget);
      Flaw.unless(premises.size() == line.restsOn().size(), "a premise has no line");
      for (int at = 0; at < premises.size(); at++) {
        int target = line.restsOn().get(at);
        Flaw.unless(
            0 <= target
                && target < lines.size()
                && lines.get(target).claim().equals(premises.get(at).claim()),
            "a line is not the premise that it stands for");
        if (!premises.get(at).shorter()) {
          notShortening.add(index, target);
        }
      }
    }
    Flaw.unless(
        notShortening.components().stream().noneMatch(notShortening::isCyclic),
        "a claim rests on itself for words of the same length");
  }

  @Override
  public List<Step> steps(Both<Cfg> languages) {
    return new Wording(languages).steps(this);
  }

  private static void checkSymbols(Claim claim, Cfg cfg) {
    Flaw.unless(
        Stream.concat(Stream.of(claim.form()), claim.cover().stream())
            .flatMapToInt(Ints::stream)
            .allMatch(symbol -> 0 <= symbol && symbol < cfg.symbolCount()),
        "a claim has an unknown symbol");
  }
}
