package dev.gramlens.checks;

import dev.gramlens.core.Digraph;
import dev.gramlens.core.Source;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.LexerSpec;
import dev.gramlens.grammar.Rule;
import dev.gramlens.grammar.Terminal;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * What the code in a lexer could do beyond its rules. It is never run, so each answer errs towards
 * "could".
 */
final class LexerCode {
  private static final Pattern MEMBERS = Pattern.compile("@\\s*(?:lexer\\s*::\\s*)?members\\b");
  private static final Pattern TOKEN_MAKING =
      Pattern.compile("(?i)\\b(?:next_?token|emit\\w*|set_?type|set_?channel|_type|_channel)\\b");
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}_]+");

  private final List<LexerSpec.Entry> entries;
  private final Set<String> wordsInActions = new HashSet<>();
  private final BitSet guarded;
  private final BitSet called = new BitSet();
  private final boolean makesAnyToken;

  LexerCode(LexerSpec lexer) {
    entries = lexer.entries();
    Map<String, Integer> byName = new HashMap<>();
    IntStream.range(0, entries.size())
        .forEach(entry -> byName.putIfAbsent(rule(entry).name(), entry));
    Digraph callers = new Digraph(entries.size());
    for (int entry = 0; entry < entries.size(); entry++) {
      for (Expr.Name name : rule(entry).body().all(Expr.Name.class)) {
        Integer callee = byName.get(name.name());
        if (callee != null && callee != entry) {
          callers.add(callee, entry);
          called.set(callee);
        }
      }
      rule(entry).body().all(Expr.Note.class).stream()
          .filter(note -> note.kind() == Expr.Note.Kind.ACTION)
          .flatMap(action -> WORD.matcher(action.argument()).results())
          .forEach(word -> wordsInActions.add(word.group()));
    }
    guarded =
        callers.reachableFrom(
            IntStream.range(0, entries.size())
                .filter(entry -> rule(entry).has(Expr.Note.Kind.PREDICATE))
                .toArray());
    makesAnyToken =
        lexer.hasSuperClass()
            || entries.stream()
                .map(entry -> entry.rule().source())
                .distinct()
                .anyMatch(LexerCode::hasTokenMakingMembers);
  }

  /** Whether a superclass, members or an action that names the token could emit it. */
  boolean couldEmit(Terminal terminal) {
    return makesAnyToken || wordsInActions.contains(terminal.name());
  }

  /** Whether a predicate, in the rule or in one that it uses, could stop it from matching. */
  boolean isGuarded(int entry) {
    return guarded.get(entry);
  }

  /** Whether the rule's own code could change the token that it emits. */
  boolean hasAction(int entry) {
    return rule(entry).has(Expr.Note.Kind.ACTION) || rule(entry).is(Rule.Trait.HAS_CODE);
  }

  boolean isUsedByAnotherRule(int entry) {
    return called.get(entry);
  }

  private Rule rule(int entry) {
    return entries.get(entry).rule();
  }

  private static boolean hasTokenMakingMembers(Source source) {
    return MEMBERS.matcher(source.text()).find() && TOKEN_MAKING.matcher(source.text()).find();
  }
}
