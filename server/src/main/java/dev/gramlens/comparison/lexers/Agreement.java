package dev.gramlens.comparison.lexers;

import dev.gramlens.comparison.model.Both;
import java.util.List;
import org.antlr.v4.runtime.misc.IntervalSet;

/**
 * The fact that two lexers turn each text into the same letters, unless both sides reject it. So
 * equal languages over letters are equal sets of texts, and likewise for inclusion. The evidence is
 * a bisimulation, which a checker can replay without searching:
 *
 * <ul>
 *   <li>The default modes are among the {@code modes}. The start of each pair counts as a place,
 *       except that its {@code blanks} need lead nowhere: both sides drop any run of these
 *       characters, as {@link Blanks} defines.
 *   <li>At each place, and at the end of input there, both sides are doomed, or neither has a
 *       winner, or the winners have the same effect: they change to paired modes, and their tokens
 *       are a letter if the parsers see them.
 *   <li>Each character but a lone surrogate leads from a place to a place, or to two dead states.
 *       The {@code twins} are exempt: there, both sides have the same rules left, in the same
 *       order, and each pair of their outcomes has the same effect.
 * </ul>
 */
public record Agreement(
    List<Both<Integer>> modes, List<IntervalSet> blanks, List<Place> places, List<Place> twins) {}
