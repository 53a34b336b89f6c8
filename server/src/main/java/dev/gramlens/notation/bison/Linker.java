package dev.gramlens.notation.bison;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Location;
import dev.gramlens.core.Severity;
import dev.gramlens.core.Span;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.LexerSpec;
import dev.gramlens.grammar.Rule;
import dev.gramlens.grammar.Terminal;
import dev.gramlens.grammar.Tool;
import dev.gramlens.grammar.Vocabulary;
import dev.gramlens.notation.Declaration;
import dev.gramlens.notation.Definitions;
import dev.gramlens.notation.GrammarFile;
import dev.gramlens.notation.Linked;
import dev.gramlens.notation.NameFindings;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Decides for each symbol whether it is a token or a rule, as Bison does, and builds the grammar.
 */
final class Linker {
  /** The option that says whether an alternative takes the precedence of its last token. */
  static final String DEFAULT_PRECEDENCE = "default precedence";

  /** The value of a mention in a statement that could not be read. */
  static final String IN_BROKEN_TEXT = "in broken text";

  private final GrammarFile file;
  private final NameFindings findings;
  private final TokenTable tokens;
  private final Map<String, Rule> rules;
  private final Map<String, Declaration> nonterminals = new LinkedHashMap<>();
  private final Map<String, Location> undefined = new LinkedHashMap<>();

  /** Names that broken text may have been meant to declare. */
  private final Set<String> excused = new HashSet<>();

  private Linker(GrammarFile file) {
    this.file = file;
    findings = new NameFindings(List.of(file));
    tokens = new TokenTable(file, findings);
    rules = Definitions.joined(file.rules());
    file.declarations(Declaration.Kind.NONTERMINAL)
        .forEach(name -> nonterminals.putIfAbsent(name.name(), name));
    file.declarations(Declaration.Kind.MENTION).stream()
        .filter(mention -> mention.value().equals(IN_BROKEN_TEXT))
        .forEach(mention -> excused.add(mention.name()));
  }

  static Linked link(GrammarFile file) {
    Linker linker = new Linker(file);
    Sections.check(file, linker.findings);
    linker.resolve();
    Grammar grammar = linker.grammar();
    return new Linked(grammar, linker.findings.all(), List.of(file));
  }

  private void resolve() {
    List<Rule> written = file.rules();
    written.forEach(
        rule -> rule.body().all(Expr.Note.class).forEach(note -> resolvePrecedence(rule, note)));
    for (Rule rule : written) {
      Budget.checkpoint();
      boolean broken = !rule.body().all(Expr.Opaque.class).isEmpty();
      if (!broken) {
        refuseToken(rule.name(), rule.location(), "have a rule; rename one of the two");
      }
      rule.body().walk(item -> resolveUse(Symbols.key(item), rule.locate(item), broken));
    }
    nonterminals.forEach(
        (name, declared) -> refuseToken(name, placeOf(declared), "be a nonterminal too"));
    for (Declaration mention : file.declarations(Declaration.Kind.MENTION)) {
      if (!isKnown(mention.name()) && !undefined.containsKey(mention.name())) {
        reportUndefined(Severity.WARNING, mention.name(), placeOf(mention));
      }
    }
    tokens.checkCodes();
  }

  /** Naming a symbol after {@code %prec} makes it a token. */
  private void resolvePrecedence(Rule rule, Expr.Note note) {
    String name = note.argument();
    if (name.isEmpty() || tokens.isToken(name)) {
      return;
    }
    if (rules.containsKey(name) || nonterminals.containsKey(name)) {
      findings.add(
          Sections.error(rule.locate(note), "'%prec' takes a token, but '" + name + "' is a rule"));
      return;
    }
    if (!excused.contains(name)) {
      findings.undefined(
          Severity.WARNING,
          rule.locate(note),
          name,
          "'" + name + "' is not declared, so it gives this alternative no precedence",
          tokens.names());
    }
    tokens.add(name, rule.locate(note));
  }

  private void resolveUse(String key, Location use, boolean inBrokenRule) {
    if (key.isEmpty() || rules.containsKey(key)) {
      return;
    }
    if (tokens.isToken(key)) {
      tokens.add(key, use);
    } else if (nonterminals.containsKey(key)) {
      Span name = nonterminals.get(key).span();
      rules.put(
          key,
          new Rule(key, Set.of(), new Expr.Choice(List.of(), name), file.source(), name, name));
    } else if (!inBrokenRule) {
      undefined.putIfAbsent(key, use);
      reportUndefined(Severity.ERROR, key, use);
    }
  }

  private Grammar grammar() {
    List<String> entries = entries();
    List<Rule> linked =
        rules.values().stream()
            .map(
                hasDefaultPrecedence()
                    ? Function.<Rule>identity()
                    : Linker::withoutDefaultPrecedence)
            .toList();
    Vocabulary.Builder terminals = tokens.vocabulary(rules.keySet());
    undefined.forEach((name, use) -> terminals.add(Terminal.Kind.PLACEHOLDER, name, name, "", use));
    for (Rule rule : linked) {
      rule.body()
          .all(Expr.Opaque.class)
          .forEach(part -> Definitions.addPlaceholder(terminals, rule, part));
    }
    Vocabulary vocabulary = terminals.build();
    return new Grammar(
        Tool.YACC, linked, vocabulary, LexerSpec.NONE, tokens.precedence(vocabulary), entries);
  }

  /** Those of {@code %start}, or else the first rule. */
  private List<String> entries() {
    List<Declaration> starts = file.declarations(Declaration.Kind.START);
    for (Declaration start : starts) {
      if (tokens.isToken(start.name())) {
        refuseToken(start.name(), placeOf(start), "be the start; name a rule");
      } else if (!rules.containsKey(start.name())) {
        findings.undefined(
            Severity.ERROR,
            placeOf(start),
            start.name(),
            "the start symbol '" + start.name() + "' has no rule",
            rules.keySet());
      }
    }
    return starts.isEmpty()
        ? rules.keySet().stream().limit(1).toList()
        : starts.stream().map(Declaration::name).toList();
  }

  /** The last word on it holds for the whole file. */
  private boolean hasDefaultPrecedence() {
    return file.declarations(Declaration.Kind.OPTION).stream()
        .filter(option -> option.name().equals(DEFAULT_PRECEDENCE))
        .map(option -> Boolean.valueOf(option.value()))
        .reduce(true, (earlier, later) -> later);
  }

  private static Rule withoutDefaultPrecedence(Rule rule) {
    List<Expr.Sequence> alternatives = new ArrayList<>();
    for (Expr.Sequence alternative : rule.alternatives()) {
      List<Expr> items = new ArrayList<>(alternative.items());
      if (alternative.note(Expr.Note.Kind.PRECEDENCE).isEmpty()) {
        int end = alternative.span().end();
        items.add(new Expr.Note(Expr.Note.Kind.PRECEDENCE, "", new Span(end, end)));
      }
      alternatives.add(new Expr.Sequence(List.copyOf(items), alternative.span()));
    }
    return rule.withBody(new Expr.Choice(alternatives, rule.body().span()));
  }

  private boolean isKnown(String key) {
    return tokens.isToken(key) || rules.containsKey(key) || nonterminals.containsKey(key);
  }

  private void refuseToken(String key, Location place, String role) {
    if (tokens.isToken(key)) {
      findings.add(Sections.error(place, Symbols.shown(key) + " is a token, so it cannot " + role));
    }
  }

  private void reportUndefined(Severity severity, String name, Location use) {
    if (!excused.contains(name)) {
      findings.undefined(
          severity,
          use,
          name,
          "'" + name + "' has no rule, and no '%token' declares it",
          () -> Stream.concat(rules.keySet().stream(), tokens.names().stream()).toList());
    }
  }

  private Location placeOf(Declaration declaration) {
    return file.source().at(declaration.span());
  }
}
