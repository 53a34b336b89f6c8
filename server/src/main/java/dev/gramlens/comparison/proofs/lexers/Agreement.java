package dev.gramlens.comparison.proofs.lexers;

import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Requirement;
import java.util.List;
import org.antlr.v4.runtime.misc.IntervalSet;

/**
 * Evidence that two lexers turn each text into the same letters, unless it cannot break the
 * requirement: both sides reject it, or for an inclusion the side that is to be included does. It
 * is a bisimulation, and counts once {@link AgreementCheck} has replayed it.
 *
 * @param modes the pairs of modes that the lexers can be in
 * @param blanks for each of these, the characters of which both sides drop any run
 * @param places where the lexers can be after they have read a part of a lexeme
 * @param twins the places and starts from which both sides have the same rules left, in the same
 *     order
 */
public record Agreement(
    Requirement requirement,
    List<Both<Integer>> modes,
    List<IntervalSet> blanks,
    List<Place> places,
    List<Place> twins) {}
