package dev.gramlens.comparison.lemmas;

import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.proofs.lemmas.Joint;
import dev.gramlens.comparison.proofs.lemmas.Phrases;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A kind of rule that neither grammar has, but that lemmas may need to speak of. A proof may define
 * any rule, so a useless one costs time and nothing else.
 */
enum Invention {
  /** The grammars' own rules only. */
  NONE,

  /** {@code A | B} for two rules of one side, where the other side has one rule for both. */
  UNIONS,

  /** A recursive rule with just one of its ways out, where the other side has a rule for each. */
  EXITS,

  /** A rule with left and right recursion exchanged, whose cases take a word from its other end. */
  TURNED;

  /** Stands in a body for the rule that is being defined. */
  private static final int SELF = -1;

  /** The bodies of each rule of this kind, as far as there is room for their phrases. */
  List<List<Ints>> rules(Both<Cfg> languages) {
    Joint joint = new Joint(languages);
    List<List<Ints>> defined = new ArrayList<>();
    for (int rule = joint.letterCount(); rule < joint.symbolCount(); rule++) {
      for (List<Ints> bodies : from(rule, joint)) {
        defined.add(renamed(bodies, SELF, joint.symbolCount() + defined.size()));
        if (new Phrases(new Joint(languages, defined), List.of()).size() > Claims.MOST_PHRASES) {
          return List.copyOf(defined.subList(0, defined.size() - 1));
        }
      }
    }
    return defined;
  }

  private List<List<Ints>> from(int rule, Joint joint) {
    List<Ints> bodies = renamed(joint.bodies(rule), rule, SELF);
    return switch (this) {
      case NONE -> List.of();
      case UNIONS ->
          IntStream.range(rule + 1, joint.symbolCount())
              .filter(other -> joint.sideOf(other) == joint.sideOf(rule))
              .mapToObj(other -> List.of(Ints.of(rule), Ints.of(other)))
              .toList();
      case EXITS -> withOneExit(bodies);
      case TURNED -> {
        List<Ints> turned = bodies.stream().map(Invention::turned).toList();
        yield turned.equals(bodies) ? List.of() : List.of(turned);
      }
    };
  }

  private static List<List<Ints>> withOneExit(List<Ints> bodies) {
    List<Ints> loops = bodies.stream().filter(body -> body.contains(SELF)).toList();
    List<Ints> exits = bodies.stream().filter(body -> !body.contains(SELF)).toList();
    return loops.isEmpty() || exits.size() < 2
        ? List.of()
        : exits.stream()
            .map(exit -> Stream.concat(loops.stream(), Stream.of(exit)).toList())
            .toList();
  }

  /** Moves the recursion to the other end. That may change the language, which does no harm. */
  private static Ints turned(Ints body) {
    if (body.isEmpty()) {
      return body;
    }
    if (body.last() == SELF) {
      return Ints.of(SELF).concat(body.slice(0, body.size() - 1));
    }
    return body.get(0) == SELF ? body.from(1).append(SELF) : body;
  }

  private static List<Ints> renamed(List<Ints> bodies, int from, int to) {
    return bodies.stream().map(body -> body.map(symbol -> symbol == from ? to : symbol)).toList();
  }
}
