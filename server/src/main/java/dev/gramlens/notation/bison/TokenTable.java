package dev.gramlens.notation.bison;

import dev.gramlens.core.Location;
import dev.gramlens.core.Severity;
import dev.gramlens.grammar.Precedence;
import dev.gramlens.grammar.Terminal;
import dev.gramlens.grammar.Vocabulary;
import dev.gramlens.notation.Declaration;
import dev.gramlens.notation.GrammarFile;
import dev.gramlens.notation.NameFindings;
import dev.gramlens.notation.Statement;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** The tokens of a file with their aliases, codes and precedence, by their {@link Symbols keys}. */
final class TokenTable {
  private static final String END = "YYEOF";
  private static final Set<String> PREDEFINED = Set.of("error", "YYUNDEF");

  private final GrammarFile file;
  private final NameFindings findings;
  private final Map<String, String> ownerOfAlias = new HashMap<>(Map.of("YYerror", "error"));
  private final Map<String, String> aliasOfOwner = new HashMap<>();
  private final Map<String, Location> tokens = new LinkedHashMap<>();
  private final Set<String> declared = new HashSet<>();
  private final String endName;

  TokenTable(GrammarFile file, NameFindings findings) {
    this.file = file;
    this.findings = findings;
    file.declarations(Declaration.Kind.ALIAS).forEach(this::addAlias);
    for (Declaration token : file.declarations(Declaration.Kind.TOKEN)) {
      add(token.name(), placeOf(token));
      declared.add(owner(token.name()));
    }
    endName =
        file.declarations(Declaration.Kind.TOKEN_CODE).stream()
            .filter(code -> code.value().equals("0") && Symbols.isName(code.name()))
            .map(Declaration::name)
            .findFirst()
            .orElse(END);
  }

  /** Whether the symbol is declared as a token, or is one without that. */
  boolean isToken(String key) {
    String owner = owner(key);
    return !Symbols.isName(owner)
        || tokens.containsKey(owner)
        || PREDEFINED.contains(owner)
        || owner.equals(endName);
  }

  void add(String key, Location place) {
    tokens.putIfAbsent(owner(key), place);
  }

  List<String> names() {
    return tokens.keySet().stream().filter(Symbols::isName).toList();
  }

  /** A terminal for each token. Every key of a token is a name for it. */
  Vocabulary.Builder vocabulary(Set<String> rules) {
    // A token that is a rule too has its error, and needs no hint that it is unused.
    declared.removeAll(rules);
    Vocabulary.Builder vocabulary = new Vocabulary.Builder(endName);
    Map<String, Integer> ids = new HashMap<>(Map.of(endName, Terminal.END));
    tokens.forEach(
        (key, place) -> {
          if (!key.equals(endName)) {
            ids.put(key, addTerminal(vocabulary, key, place));
          }
        });
    ids.forEach(vocabulary::alias);
    ownerOfAlias.forEach(
        (alias, owner) ->
            Optional.ofNullable(ids.get(owner)).ifPresent(id -> vocabulary.alias(alias, id)));
    return vocabulary;
  }

  private int addTerminal(Vocabulary.Builder vocabulary, String key, Location place) {
    Terminal.Kind kind =
        declared.contains(key) && !PREDEFINED.contains(key)
            ? Terminal.Kind.DEFINED
            : Terminal.Kind.IMPLICIT;
    if (Symbols.isCharacter(key)) {
      return vocabulary.add(kind, Symbols.shown(key), "", Symbols.characterOf(key), place);
    }
    String string = Symbols.isName(key) ? aliasOfOwner.get(key) : key;
    String literal = string == null ? "" : Literals.decode(string);
    // One text means one terminal, and a character has the first claim to it.
    if (literal.isEmpty()
        || tokens.containsKey("'" + literal + "'")
        || vocabulary.hasLiteral(literal)) {
      return vocabulary.add(kind, key, key, "", place);
    }
    return vocabulary.add(kind, key, Symbols.isName(key) ? key : "", literal, place);
  }

  /** Each declaration is one level, which binds tighter than those before it. */
  Map<Integer, Precedence> precedence(Vocabulary vocabulary) {
    Map<Integer, Precedence> precedence = new TreeMap<>();
    Map<String, Declaration> first = new HashMap<>();
    int level = 0;
    for (Statement statement : file.statements()) {
      List<Declaration> operators =
          statement.declarations().stream()
              .filter(declaration -> declaration.kind() == Declaration.Kind.PRECEDENCE)
              .toList();
      level += operators.isEmpty() ? 0 : 1;
      for (Declaration operator : operators) {
        Declaration earlier = first.putIfAbsent(owner(operator.name()), operator);
        if (earlier != null) {
          findings.add(
              Sections.error(
                      placeOf(operator),
                      Symbols.shown(operator.name())
                          + " already has a precedence; keep one of the two")
                  .withRelated(placeOf(earlier), "its first precedence"));
        }
        Precedence given =
            new Precedence(level, Precedence.Associativity.valueOf(operator.value()));
        vocabulary
            .named(operator.name())
            .ifPresent(token -> precedence.putIfAbsent(token.id(), given));
      }
    }
    return precedence;
  }

  /** No token has two codes, and no code two tokens. A character's code is its own. */
  void checkCodes() {
    Map<String, String> codes = new HashMap<>();
    Map<String, String> holders = new HashMap<>();
    for (String key : tokens.keySet()) {
      if (Symbols.isCharacter(key)) {
        String code = String.valueOf(key.codePointAt(1));
        codes.put(key, code);
        holders.put(code, key);
      }
    }
    for (Declaration given : file.declarations(Declaration.Kind.TOKEN_CODE)) {
      String code = codes.computeIfAbsent(given.name(), key -> given.value());
      String holder = holders.computeIfAbsent(code, key -> given.name());
      if (!code.equals(given.value()) || !holder.equals(given.name())) {
        findings.add(
            Sections.error(
                placeOf(given),
                Symbols.shown(holder)
                    + " already has the code "
                    + code
                    + "; give each token one code of its own"));
      }
    }
  }

  private void addAlias(Declaration alias) {
    String owner = ownerOfAlias.get(alias.name());
    String other = aliasOfOwner.get(alias.value());
    if (owner == null && other == null) {
      ownerOfAlias.put(alias.name(), owner(alias.value()));
      aliasOfOwner.put(alias.value(), alias.name());
    } else if (!alias.name().equals(other)) {
      String reason =
          owner == null
              ? Symbols.shown(alias.value()) + " already has one"
              : "it already stands for " + Symbols.shown(owner);
      findings.add(
          Sections.error(placeOf(alias), "Bison ignores this alias, because " + reason)
              .withSeverity(Severity.WARNING));
    }
  }

  private String owner(String key) {
    return ownerOfAlias.getOrDefault(key, key);
  }

  private Location placeOf(Declaration declaration) {
    return file.source().at(declaration.span());
  }
}
