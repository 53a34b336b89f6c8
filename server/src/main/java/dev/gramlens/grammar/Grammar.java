package dev.gramlens.grammar;

import dev.gramlens.core.Lazy;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A whole grammar, with its imports merged and every name resolved: each {@link Expr.Name} in a
 * parser rule is one of its rules or else in its vocabulary, as is each {@link Expr.Literal}.
 */
public final class Grammar {
  private final Tool tool;
  private final Map<String, Rule> rules = new LinkedHashMap<>();
  private final Vocabulary vocabulary;
  private final LexerSpec lexer;
  private final Map<Integer, Precedence> precedence;
  private final List<String> declaredEntries;
  private final Lazy<Cfg> lowered = new Lazy<>(() -> Lowering.of(this, tool() == Tool.ANTLR));
  private final Map<String, Cfg> languages = new ConcurrentHashMap<>();

  /**
   * Each request applies the configured entries anew, and must not lower the rules anew for that.
   */
  private volatile @Nullable Grammar lastWithEntries;

  /**
   * @param precedence by terminal id
   * @param declaredEntries the rules that the file or its settings name as entry rules
   */
  public Grammar(
      Tool tool,
      Collection<Rule> rules,
      Vocabulary vocabulary,
      LexerSpec lexer,
      Map<Integer, Precedence> precedence,
      List<String> declaredEntries) {
    this.tool = tool;
    rules.forEach(rule -> this.rules.put(rule.name(), rule));
    this.vocabulary = vocabulary;
    this.lexer = lexer;
    this.precedence = precedence;
    this.declaredEntries =
        declaredEntries.stream().filter(this.rules::containsKey).distinct().toList();
  }

  public Tool tool() {
    return tool;
  }

  /** The parser rules, in the order of their definitions. */
  public Collection<Rule> rules() {
    return Collections.unmodifiableCollection(rules.values());
  }

  public Set<String> ruleNames() {
    return Collections.unmodifiableSet(rules.keySet());
  }

  public Optional<Rule> rule(String name) {
    return Optional.ofNullable(rules.get(name));
  }

  public Vocabulary vocabulary() {
    return vocabulary;
  }

  public LexerSpec lexer() {
    return lexer;
  }

  public Map<Integer, Precedence> precedence() {
    return precedence;
  }

  public List<String> declaredEntries() {
    return declaredEntries;
  }

  /** The rules that parsing can start from; the first is the start rule. */
  public List<String> entries() {
    return cfg().entries().stream().mapToObj(cfg()::name).toList();
  }

  /** The same grammar with more entry rules, the first of which becomes the start rule. */
  public Grammar withEntries(List<String> names) {
    List<String> entries =
        Stream.concat(names.stream(), declaredEntries.stream())
            .filter(rules::containsKey)
            .distinct()
            .toList();
    if (entries.equals(declaredEntries)) {
      return this;
    }
    Grammar known = lastWithEntries;
    if (known == null || !known.declaredEntries.equals(entries)) {
      known = new Grammar(tool, rules.values(), vocabulary, lexer, precedence, entries);
      lastWithEntries = known;
    }
    return known;
  }

  /** All rules as productions, useless ones too, with {@link Terminal#END} where EOF is written. */
  public Cfg cfg() {
    return lowered.get();
  }

  /** The sentences of one rule: no useless productions, and no EOF. */
  public Cfg language(String rule) {
    Cfg known = languages.get(rule);
    if (known != null) {
      return known;
    }
    // Built outside the map's lock, where a request could neither time out nor be cancelled.
    Cfg built = sentences(cfg(), rule);
    return Objects.requireNonNullElse(languages.putIfAbsent(rule, built), built);
  }

  /**
   * The same sentences as {@link #language}, with each {@link OperatorRule} left-recursive as it is
   * written.
   */
  public Cfg languageAsWritten(String rule) {
    return sentences(Lowering.of(this, false), rule);
  }

  private static Cfg sentences(Cfg cfg, String rule) {
    return EndOfInput.remove(cfg.startingAt(cfg.symbolOf(rule))).trimmed();
  }

  /** The terminal that a name or a literal in a parser rule stands for, if it is not a rule. */
  public Optional<Terminal> terminalOf(Expr item) {
    if (item instanceof Expr.Name name && !rules.containsKey(name.name())) {
      return vocabulary.named(name.name());
    }
    return item instanceof Expr.Literal literal
        ? vocabulary.withLiteral(literal.text())
        : Optional.empty();
  }
}
