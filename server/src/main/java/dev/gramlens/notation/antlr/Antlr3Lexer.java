package dev.gramlens.notation.antlr;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import dev.gramlens.core.Limits;
import dev.gramlens.grammar.CodePoints;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.LexerSpec;
import dev.gramlens.grammar.Rule;
import dev.gramlens.notation.Declaration;
import dev.gramlens.notation.GrammarFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.misc.IntervalSet;

/** What an ANTLR 3 grammar says about its lexer in ways that ANTLR 4 does not have. */
final class Antlr3Lexer {
  private static final Pattern WORD = Pattern.compile("\\w+");
  private final Map<String, Rule> rules = new HashMap<>();
  private final Map<String, Optional<IntervalSet>> sets = new HashMap<>();

  private Antlr3Lexer(List<Unit.Member> members) {
    members.forEach(member -> rules.put(member.rule().name(), member.rule()));
  }

  /**
   * Puts a rule for each {@code A='a'} of a token list first, and turns each rule under a '~' into
   * its set.
   */
  static List<Unit.Member> complete(Unit unit, List<Unit.Member> members) {
    Antlr3Lexer lexer = new Antlr3Lexer(members);
    List<Rule> all = new ArrayList<>();
    for (GrammarFile file : unit.files()) {
      for (Declaration token : file.declarations(Declaration.Kind.TOKEN)) {
        if (!token.value().isEmpty() && !lexer.rules.containsKey(token.name())) {
          Rule rule =
              TokenTable.ruleFor(
                  token.name(), new Expr.Literal(token.value(), token.span()), file.source());
          lexer.rules.put(rule.name(), rule);
          all.add(rule);
        }
      }
    }
    for (Unit.Member member : members) {
      Rule rule = member.rule();
      all.add(rule.is(Rule.Trait.LEXER) ? rule.withBody(lexer.inChoice(rule.body())) : rule);
    }
    return all.stream().map(rule -> new Unit.Member(rule, LexerSpec.DEFAULT_MODE)).toList();
  }

  /**
   * A fragment has a token type of its own, which the action of another rule can give to its token.
   */
  static List<Rule> fragmentsNamedInActions(List<LexerSpec.Entry> entries) {
    Set<String> named =
        entries.stream()
            .flatMap(entry -> entry.rule().body().all(Expr.Note.class).stream())
            .filter(
                note -> note.kind() == Expr.Note.Kind.TYPE || note.kind() == Expr.Note.Kind.ACTION)
            .flatMap(note -> WORD.matcher(note.argument()).results().map(MatchResult::group))
            .collect(toSet());
    return entries.stream()
        .map(LexerSpec.Entry::rule)
        .filter(rule -> rule.is(Rule.Trait.FRAGMENT) && named.contains(rule.name()))
        .toList();
  }

  private Expr.Choice inChoice(Expr.Choice choice) {
    return new Expr.Choice(
        choice.alternatives().stream()
            .map(
                alternative ->
                    new Expr.Sequence(
                        alternative.items().stream().map(this::inItem).toList(),
                        alternative.span()))
            .toList(),
        choice.span());
  }

  private Expr inItem(Expr item) {
    if (item instanceof Expr.Choice choice) {
      return inChoice(choice);
    }
    if (item instanceof Expr.Repeat repeat) {
      return new Expr.Repeat(inItem(repeat.body()), repeat.times(), repeat.greedy(), repeat.span());
    }
    if (item instanceof Expr.AnyBut any && !any.all(Expr.Name.class).isEmpty()) {
      return union(any.excluded(), 0)
          .<Expr>map(
              set -> new Expr.AnyBut(List.of(new Expr.Characters(set, any.span())), any.span()))
          .orElse(new Expr.Opaque(any.excluded(), any.span()));
    }
    return item;
  }

  /** The characters that an expression matches, if it always matches exactly one. */
  private Optional<IntervalSet> setOf(Expr expr, int depth) {
    if (depth > Limits.NESTING) {
      return Optional.empty();
    }
    if (expr instanceof Expr.Characters characters) {
      return Optional.of(characters.set());
    }
    if (expr instanceof Expr.Literal literal && literal.text().codePoints().count() == 1) {
      return Optional.of(IntervalSet.of(literal.text().codePointAt(0)));
    }
    if (expr instanceof Expr.Name name && rules.containsKey(name.name())) {
      // The empty entry ends a cycle of rules.
      if (sets.putIfAbsent(name.name(), Optional.empty()) == null) {
        sets.put(name.name(), setOf(rules.get(name.name()).body(), depth + 1));
      }
      return requireNonNull(sets.get(name.name()));
    }
    if (expr instanceof Expr.Sequence sequence && sequence.matchingItems().size() == 1) {
      return setOf(sequence.matchingItems().get(0), depth + 1);
    }
    if (expr instanceof Expr.AnyBut any) {
      return union(any.excluded(), depth).map(CodePoints::allBut);
    }
    return expr instanceof Expr.Choice ? union(expr.children(), depth) : Optional.empty();
  }

  private Optional<IntervalSet> union(List<? extends Expr> parts, int depth) {
    IntervalSet union = new IntervalSet();
    for (Expr part : parts) {
      Optional<IntervalSet> set = setOf(part, depth + 1);
      if (set.isEmpty()) {
        return set;
      }
      union.addAll(set.get());
    }
    return Optional.of(union);
  }
}
