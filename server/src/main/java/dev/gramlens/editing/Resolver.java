package dev.gramlens.editing;

import dev.gramlens.editing.Occurrence.Role;
import dev.gramlens.editing.Symbol.Kind;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.Rule;
import dev.gramlens.grammar.Terminal;
import dev.gramlens.grammar.Tool;
import dev.gramlens.notation.Declaration;
import dev.gramlens.notation.GrammarFile;
import dev.gramlens.workspace.Model;
import java.util.HashMap;
import java.util.Map;

/** Says what the {@link Mentions} of a file stand for in one linked grammar. */
final class Resolver {
  /** ANTLR's name for the token of a literal that no rule defines. */
  private static final String GENERATED_PREFIX = "T__";

  private final Grammar grammar;
  private final Map<String, Kind> lexerRules = new HashMap<>();
  private final Map<String, Kind> modesAndChannels = new HashMap<>();

  Resolver(Model model) {
    grammar = model.grammar();
    for (GrammarFile file : model.files()) {
      file.rules().stream()
          .filter(rule -> rule.is(Rule.Trait.LEXER))
          .forEach(
              rule ->
                  lexerRules.putIfAbsent(
                      rule.name(), rule.is(Rule.Trait.FRAGMENT) ? Kind.FRAGMENT : Kind.TOKEN));
      file.declarations(Declaration.Kind.MODE)
          .forEach(mode -> modesAndChannels.put(mode.name(), Kind.MODE));
      file.declarations(Declaration.Kind.CHANNEL)
          .forEach(channel -> modesAndChannels.put(channel.name(), Kind.CHANNEL));
    }
  }

  Occurrence resolve(Occurrence mention) {
    Symbol written = mention.symbol();
    Symbol meant =
        switch (written.kind()) {
          case UNDEFINED -> named(written.name());
          case LITERAL ->
              grammar.vocabulary().withLiteral(written.name()).map(Resolver::of).orElse(written);
          default -> written;
        };
    boolean isAlias =
        meant.kind() == Kind.TOKEN
            && (written.kind() == Kind.LITERAL || !written.name().equals(meant.name()));
    return new Occurrence(
        meant, isAlias ? Role.ALIAS : mention.role(), mention.location(), mention.owner());
  }

  private Symbol named(String name) {
    if (grammar.ruleNames().contains(name)) {
      return new Symbol(Kind.RULE, name);
    }
    Kind lexical = lexerRules.get(name);
    if (lexical != null) {
      return new Symbol(lexical, name);
    }
    // In a rule with a syntax error, the argument of a command is a name like any other.
    return grammar
        .vocabulary()
        .named(name)
        .filter(terminal -> terminal.kind() != Terminal.Kind.PLACEHOLDER)
        .map(
            terminal ->
                grammar.tool() == Tool.NONE || name.startsWith("\"")
                    ? of(terminal)
                    : new Symbol(Kind.TOKEN, name))
        .orElseGet(() -> new Symbol(modesAndChannels.getOrDefault(name, Kind.UNDEFINED), name));
  }

  private static Symbol of(Terminal terminal) {
    String name = terminal.name();
    if (name.startsWith("\"")) {
      return new Symbol(Kind.LITERAL, name);
    }
    return name.isEmpty() || name.startsWith("'") || name.startsWith(GENERATED_PREFIX)
        ? new Symbol(
            Kind.LITERAL, terminal.literal().isEmpty() ? terminal.spelling() : terminal.literal())
        : new Symbol(Kind.TOKEN, name);
  }
}
