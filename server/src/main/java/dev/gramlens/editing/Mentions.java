package dev.gramlens.editing;

import dev.gramlens.core.Location;
import dev.gramlens.core.Span;
import dev.gramlens.editing.Occurrence.Role;
import dev.gramlens.editing.Symbol.Kind;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Rule;
import dev.gramlens.notation.Declaration;
import dev.gramlens.notation.GrammarFile;
import dev.gramlens.notation.HostCode;
import dev.gramlens.notation.Statement;
import dev.gramlens.workspace.Directives;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Finds the names and literals of one file, without regard to what they mean: the name of a rule or
 * a token is still {@link Kind#UNDEFINED}.
 */
final class Mentions {
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}_]+");
  private static final Pattern LABEL_END = Pattern.compile("\\s*\\+?=(?!>)");

  private final GrammarFile file;
  private final Map<Integer, Occurrence> byStart = new TreeMap<>();

  private Mentions(GrammarFile file) {
    this.file = file;
  }

  /** In the order of the text. */
  static List<Occurrence> in(GrammarFile file) {
    Mentions mentions = new Mentions(file);
    for (Statement statement : file.statements()) {
      statement.declarations().forEach(mentions::addDeclaration);
      statement.rules().forEach(mentions::addRule);
    }
    for (Location start : Directives.of(file).startNames()) {
      mentions.add(name(file.source().text(start.span())), Role.USE, start.span(), null);
    }
    return List.copyOf(mentions.byStart.values());
  }

  private void addDeclaration(Declaration declared) {
    String name = declared.name();
    Span span = declared.span();
    switch (declared.kind()) {
      case TOKEN, NONTERMINAL -> add(nameOrCharacter(name), Role.DECLARATION, span, null);
      case ALIAS, START, MENTION -> add(nameOrCharacter(name), Role.USE, span, null);
      case CHANNEL -> add(new Symbol(Kind.CHANNEL, name), Role.DECLARATION, span, null);
      case MODE -> add(new Symbol(Kind.MODE, name), Role.DEFINITION, span, null);
      default -> {}
    }
  }

  private void addRule(Rule rule) {
    add(name(rule.name()), Role.DEFINITION, rule.nameSpan(), rule);
    rule.body()
        .walk(
            part -> {
              if (part instanceof Expr.Name use) {
                add(name(use.name()), Role.USE, use.span(), rule);
              } else if (part instanceof Expr.Literal literal && !rule.is(Rule.Trait.LEXER)) {
                add(new Symbol(Kind.LITERAL, literal.text()), Role.USE, literal.span(), rule);
              } else if (part instanceof Expr.Note note) {
                addNote(note, rule);
              }
            });
  }

  private void addNote(Expr.Note note, Rule rule) {
    switch (note.kind()) {
      case PRECEDENCE, MENTION ->
          add(nameOrCharacter(note.argument()), Role.USE, note.span(), rule);
      case TYPE -> addArgument(Kind.UNDEFINED, note, rule);
      case CHANNEL -> addArgument(Kind.CHANNEL, note, rule);
      case MODE, PUSH_MODE -> addArgument(Kind.MODE, note, rule);
      case REWRITE -> addRewritten(note.span().end(), rule);
      default -> {}
    }
  }

  /** In ANTLR 3 a command is an action, and its argument stands somewhere inside. */
  private void addArgument(Kind kind, Expr.Note command, Rule rule) {
    String argument = command.argument();
    if (!Character.isDigit(argument.charAt(0))) {
      WORD.matcher(file.source().text())
          .region(command.span().start(), command.span().end())
          .results()
          .filter(word -> word.group().equals(argument))
          .forEach(
              word ->
                  add(
                      new Symbol(kind, argument),
                      Role.USE,
                      new Span(word.start(), word.end()),
                      rule));
    }
  }

  /** The reader keeps only the tokens of a rewrite rule; its rules are found in the text. */
  private void addRewritten(int from, Rule rule) {
    Set<String> matched =
        rule.body().all(Expr.Name.class).stream().map(Expr.Name::name).collect(Collectors.toSet());
    String text = file.source().text();
    int end = rule.span().end();
    Matcher word = WORD.matcher(text);
    for (int at = from; at >= 0 && at < end && text.charAt(at) != '|'; ) {
      if (word.region(at, end).lookingAt()) {
        boolean isLabel =
            text.charAt(at - 1) == '$'
                || LABEL_END.matcher(text).region(word.end(), end).lookingAt();
        if (!isLabel && matched.contains(word.group())) {
          add(name(word.group()), Role.USE, new Span(at, word.end()), rule);
        }
        at = word.end();
      } else {
        at = "{[".indexOf(text.charAt(at)) >= 0 ? HostCode.end(text, at) : HostCode.next(text, at);
      }
    }
  }

  private void add(Symbol symbol, Role role, Span span, @Nullable Rule owner) {
    if (!symbol.name().isEmpty() && span.length() > 0) {
      byStart.putIfAbsent(
          span.start(),
          new Occurrence(symbol, role, file.source().at(span), Optional.ofNullable(owner)));
    }
  }

  /** Bison's declarations may be about a character, which they give in its quotes. */
  private static Symbol nameOrCharacter(String key) {
    return key.startsWith("'")
        ? new Symbol(Kind.LITERAL, key.substring(1, key.length() - 1))
        : name(key);
  }

  private static Symbol name(String name) {
    return new Symbol(Kind.UNDEFINED, name);
  }
}
