package dev.gramlens.comparison.proofs.derivatives;

import dev.gramlens.comparison.model.Proof;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import java.util.ArrayList;
import java.util.List;

/**
 * A way to reduce a claim to premises. Each one turns any counterexample of the claim into one of
 * some premise that is no longer, and says of which premises it is strictly shorter.
 *
 * <p>They restate the rules of Madhavan, Mayer, Kuncak and Gulwani, <i>Automating Grammar
 * Comparison</i>, for inclusions with a single form on the left.
 */
public sealed interface Inference {
  /** A claim that an inference rests on, and whether its counterexample is strictly shorter. */
  record Premise(Claim claim, boolean shorter) {}

  /**
   * All that the claim follows from.
   *
   * @throws Proof.Flaw if the inference does not apply to it
   */
  List<Premise> premises(Claim claim, Derivatives derivatives, Budget budget);

  /** The premises that need a proof of their own. */
  default List<Premise> obligations(Claim claim, Derivatives derivatives, Budget budget) {
    return premises(claim, derivatives, budget).stream()
        .filter(premise -> !premise.claim().isTrivial())
        .toList();
  }

  /**
   * A counterexample is not empty, and without its first token it is one for the derivatives. This
   * is the paper's BRANCH, with EPSILON, DIST and EMPTY.
   */
  record Branch() implements Inference {
    @Override
    public List<Premise> premises(Claim claim, Derivatives derivatives, Budget budget) {
      Proof.Flaw.unless(
          !derivatives.isNullable(claim.form())
              || claim.cover().stream().anyMatch(derivatives::isNullable),
          "the empty word is not covered");
      List<Premise> premises = new ArrayList<>();
      for (int token : derivatives.firstTokens(claim.form())) {
        List<Ints> cover = derivatives.after(token, claim.cover(), budget);
        for (Ints form : derivatives.after(token, List.of(claim.form()), budget)) {
          budget.spend(cover.size());
          premises.add(new Premise(new Claim(form, cover), true));
        }
      }
      return premises;
    }
  }

  /**
   * Keeps some forms of the cover, perhaps without symbols that can be empty. A counterexample
   * stays one when the cover loses words. This is the paper's TESTCASES.
   */
  record Narrow(List<Ints> kept) implements Inference {
    @Override
    public List<Premise> premises(Claim claim, Derivatives derivatives, Budget budget) {
      for (Ints part : kept) {
        budget.spend(claim.cover().size());
        Proof.Flaw.unless(
            claim.cover().stream().anyMatch(whole -> isPart(part, whole, derivatives.cfg())),
            "a kept form is not part of the cover");
      }
      return List.of(new Premise(new Claim(claim.form(), kept), false));
    }

    private static boolean isPart(Ints part, Ints whole, Cfg cfg) {
      int matched = 0;
      for (int symbol : whole.array()) {
        if (matched < part.size() && part.get(matched) == symbol) {
          matched++;
        } else if (!cfg.isNullable(symbol)) {
          return false;
        }
      }
      return matched == part.size();
    }
  }

  /**
   * Cuts the suffix that starts at index {@code at} from the form, and from some forms of the
   * cover. If the front part of a word were covered, the whole would be. This is the second half of
   * the paper's SPLIT.
   */
  record Trim(int at, List<Ints> fronts) implements Inference {
    @Override
    public List<Premise> premises(Claim claim, Derivatives derivatives, Budget budget) {
      Proof.Flaw.unless(0 <= at && at <= claim.form().size(), "a cut lies outside its form");
      Ints suffix = claim.form().from(at);
      Proof.Flaw.unless(
          fronts.stream().allMatch(front -> claim.cover().contains(front.concat(suffix))),
          "a trimmed form is not in the cover");
      return List.of(
          new Premise(
              new Claim(claim.form().slice(0, at), fronts), !derivatives.isNullable(suffix)));
    }
  }

  /**
   * Replaces all but the first symbol of the form by other tails. In a counterexample, either the
   * part after that symbol belongs to none of the tails, or the whole is a counterexample for one
   * of the new forms. This is the first half of the paper's SPLIT, and with tails that begin with
   * tokens, of SPLITEXT.
   */
  record Split(List<Ints> tails) implements Inference {
    @Override
    public List<Premise> premises(Claim claim, Derivatives derivatives, Budget budget) {
      Proof.Flaw.unless(!claim.form().isEmpty(), "an empty form is split");
      Ints head = claim.form().slice(0, 1);
      List<Premise> premises = new ArrayList<>();
      premises.add(
          new Premise(new Claim(claim.form().from(1), tails), !derivatives.isNullable(head)));
      for (Ints tail : tails) {
        budget.spend(claim.cover().size());
        premises.add(new Premise(new Claim(head.concat(tail), claim.cover()), false));
      }
      return premises;
    }
  }
}
