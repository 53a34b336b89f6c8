package dev.gramlens.comparison.rules;

import dev.gramlens.automata.Dfa;
import dev.gramlens.automata.Nfa;
import dev.gramlens.automata.Recognizer;
import dev.gramlens.core.Budget;

/**
 * Turns a rule's own left and right recursion into loops. The least solution of {@code A = A α A |
 * β A | A γ | δ} is {@code β* δ γ* (α β* δ γ*)*}: equation (1) of Temprado-Battad, Sarasa-Cabezuelo
 * and Sierra, "Checking the conformance of grammar refinements with respect to initial context-free
 * grammars".
 *
 * <p>In the automaton, START is before an operand and END is after one. A form that begins with A
 * is entered from END without that A, and a form that ends with A leads to START without it.
 */
final class OwnRecursion {
  private OwnRecursion() {}

  /** A definition with the same least solution. Uses of the symbol in mid-form remain. */
  static Dfa solve(Dfa definition, int symbol, Budget budget) {
    if (!definition.letters().get(symbol)) {
      return definition;
    }
    Nfa nfa = new Nfa();
    int base = nfa.addStates(definition.size());
    for (int state = 0; state < definition.size(); state++) {
      for (int letter : definition.states().get(state).letters().array()) {
        int target = definition.next(state, letter);
        boolean isOwn = letter == symbol;
        // The first state can be reached again in mid-form, so START has a copy of its moves.
        for (int from :
            state == 0 && !isOwn ? new int[] {base, Nfa.START} : new int[] {base + state}) {
          nfa.move(from, letter, base + target);
          if (definition.accepts(target) && isOwn) {
            nfa.skip(from, Nfa.START);
          } else if (definition.accepts(target)) {
            nfa.move(from, letter, Nfa.END);
          }
        }
      }
    }
    if (definition.accepts(0)) {
      nfa.skip(Nfa.START, Nfa.END);
    }
    if (definition.next(0, symbol) != Recognizer.DEAD) {
      nfa.skip(Nfa.END, base + definition.next(0, symbol));
    }
    return nfa.minimal(budget);
  }
}
