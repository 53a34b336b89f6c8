package dev.gramlens.notation.bnf;

import dev.gramlens.core.Limits;
import dev.gramlens.grammar.Acceptor;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Rule;
import dev.gramlens.grammar.Terminal;
import dev.gramlens.grammar.Vocabulary;
import dk.brics.automaton.Automaton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The languages of regular expressions over a grammar's terminals, as minimal automata whose
 * characters are terminal ids.
 *
 * <p>A name stands for its rule's language. A rule may use itself only at one end of an
 * alternative: by Arden's lemma, {@code A = p A | A s | b} is {@code p* b s*}. Regular sets are
 * closed under difference, so the result is exact. All else is refused.
 */
final class RegularSets {
  /** Says why there is no automaton, in a clause for the user. */
  static final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    Refusal(String reason) {
      super(reason, null, false, false);
    }
  }

  private final Map<String, Rule> rules;
  private final Vocabulary vocabulary;
  private final Automata automata = new Automata();
  private final Map<String, Automaton> known = new HashMap<>();
  private final Set<String> underway = new HashSet<>();

  RegularSets(Map<String, Rule> rules, Vocabulary vocabulary) {
    this.rules = rules;
    this.vocabulary = vocabulary;
  }

  /** Accepts exactly the expression's language, or throws a {@link Refusal}. */
  Acceptor acceptor(Expr expr) {
    if (vocabulary.size() > Character.MAX_VALUE) {
      throw new Refusal("the grammar has too many terminals");
    }
    underway.clear();
    return Automata.acceptor(language(expr, 0));
  }

  private Automaton language(Expr expr, int depth) {
    if (depth > Limits.NESTING) {
      throw new Refusal("its parts are nested more than " + Limits.NESTING + " deep");
    }
    if (expr instanceof Expr.Name name) {
      return named(name.name(), depth);
    }
    if (expr instanceof Expr.Literal literal) {
      return literal(literal.text());
    }
    if (expr instanceof Expr.Characters characters) {
      return automata.union(vocabulary.classesOf(characters.set()).map(RegularSets::only).toList());
    }
    if (expr instanceof Expr.Opaque) {
      throw new Refusal("the language of a part of it is not known");
    }
    List<Automaton> parts = languages(expr.children(), depth);
    if (expr instanceof Expr.Repeat repeat) {
      return automata.repeat(parts.get(0), repeat.times());
    }
    if (expr instanceof Expr.Difference) {
      return automata.minus(parts.get(0), parts.get(1));
    }
    return expr instanceof Expr.Choice ? automata.union(parts) : automata.concatenation(parts);
  }

  private List<Automaton> languages(List<? extends Expr> parts, int depth) {
    List<Automaton> languages = new ArrayList<>();
    for (Expr part : parts) {
      languages.add(language(part, depth + 1));
    }
    return languages;
  }

  private Automaton literal(String text) {
    return vocabulary.isOverCharacters()
        ? automata.concatenation(
            text.codePoints().mapToObj(c -> only(vocabulary.containing(c).orElseThrow())).toList())
        : only(vocabulary.withLiteral(text).orElseThrow());
  }

  private Automaton named(String name, int depth) {
    Rule rule = rules.get(name);
    if (rule == null) {
      return only(
          vocabulary
              .named(name)
              .filter(token -> token.kind() != Terminal.Kind.PLACEHOLDER)
              .orElseThrow(() -> new Refusal("no rule defines '" + name + "'")));
    }
    Automaton language = known.get(name);
    if (language == null) {
      if (!underway.add(name)) {
        throw new Refusal("'" + name + "' is recursive, so it need not be a regular set");
      }
      language = solve(rule, depth);
      known.put(name, language);
    }
    return language;
  }

  private Automaton solve(Rule rule, int depth) {
    List<Automaton> prefixes = new ArrayList<>();
    List<Automaton> bases = new ArrayList<>();
    List<Automaton> suffixes = new ArrayList<>();
    for (Expr.Sequence alternative : rule.alternatives()) {
      List<Expr> items = alternative.items();
      int last = items.size() - 1;
      if (last >= 0 && isUseOf(rule, items.get(0))) {
        suffixes.add(automata.concatenation(languages(items.subList(1, last + 1), depth)));
      } else if (last >= 0 && isUseOf(rule, items.get(last))) {
        prefixes.add(automata.concatenation(languages(items.subList(0, last), depth)));
      } else {
        bases.add(automata.concatenation(languages(items, depth)));
      }
    }
    return automata.concatenation(List.of(anyOf(prefixes), automata.union(bases), anyOf(suffixes)));
  }

  private Automaton anyOf(List<Automaton> parts) {
    return automata.repeat(automata.union(parts), Expr.Repeat.Times.ANY);
  }

  private static boolean isUseOf(Rule rule, Expr item) {
    return item instanceof Expr.Name name && name.name().equals(rule.name());
  }

  private static Automaton only(Terminal terminal) {
    return Automaton.makeChar((char) terminal.id());
  }
}
