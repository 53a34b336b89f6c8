package dev.gramlens.notation.antlr;

import dev.gramlens.core.Code;
import dev.gramlens.core.Finding;
import dev.gramlens.core.Limits;
import dev.gramlens.core.Severity;
import dev.gramlens.grammar.LexerSpec;
import dev.gramlens.grammar.Rule;
import dev.gramlens.notation.Declaration;
import dev.gramlens.notation.Declaration.Kind;
import dev.gramlens.notation.GrammarFile;
import dev.gramlens.notation.NameFindings;
import dev.gramlens.notation.Neighbours;
import dev.gramlens.notation.Statement;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A file with all that it imports, in ANTLR's order: itself, then each import depth first. */
record Unit(List<GrammarFile> files, boolean complete) {
  /** A rule, and the lexer mode that it stands in. */
  record Member(Rule rule, String mode) {}

  static Unit of(GrammarFile root, Neighbours neighbours, List<Finding> findings) {
    Map<String, GrammarFile> files = new LinkedHashMap<>();
    Deque<GrammarFile> todo = new ArrayDeque<>(List.of(root));
    int known = findings.size();
    Set<String> sought = new HashSet<>();
    while (!todo.isEmpty()) {
      GrammarFile file = todo.pop();
      if (files.putIfAbsent(file.source().uri(), file) != null) {
        continue;
      }
      List<GrammarFile> imports = new ArrayList<>();
      for (Declaration imported : file.declarations(Kind.IMPORT)) {
        sought.add(imported.name());
        if (Math.max(files.size(), sought.size()) > Limits.IMPORTED_FILES) {
          findings.add(
              missing(
                  file,
                  imported,
                  "a grammar can import at most " + Limits.IMPORTED_FILES + " files"));
          break;
        }
        find(file, imported.name(), neighbours)
            .ifPresentOrElse(
                found -> imports.add(0, found),
                () ->
                    findings.add(
                        missing(
                            file,
                            imported,
                            "cannot find the imported grammar "
                                + imported.name()
                                + extension(file)
                                + "; put it beside this file, or name its folder in"
                                + " gramlens.json")));
      }
      imports.forEach(todo::push);
    }
    return new Unit(List.copyOf(files.values()), findings.size() == known);
  }

  static Optional<GrammarFile> find(GrammarFile from, String name, Neighbours neighbours) {
    return Stream.of(extension(from), ".g4", ".g")
        .distinct()
        .flatMap(
            extension ->
                neighbours.find(from.source(), name + extension).stream()
                    .flatMap(uri -> neighbours.read(uri).stream())
                    .limit(1))
        .findFirst();
  }

  static String extension(GrammarFile file) {
    return "." + file.notation().extensions().get(0);
  }

  static Finding missing(GrammarFile file, Declaration declaration, String message) {
    return new Finding(
        Code.MISSING_IMPORT, Severity.ERROR, file.source().at(declaration.span()), message);
  }

  /** "lexer", "parser", or empty for a combined grammar. */
  static String kindOf(GrammarFile file) {
    return file.declarations(Kind.GRAMMAR).stream().map(Declaration::value).findFirst().orElse("");
  }

  GrammarFile root() {
    return files.get(0);
  }

  /** The options of imported files do not count. */
  Optional<String> option(String name) {
    return root().declarations(Kind.OPTION).stream()
        .filter(option -> option.name().equals(name))
        .map(Declaration::value)
        .findFirst();
  }

  Stream<String> declared(Kind kind) {
    return files.stream().flatMap(file -> file.declarations(kind).stream()).map(Declaration::name);
  }

  /**
   * The first definition of each name. It overrides those of later files, and one in its own file
   * is a fault.
   */
  List<Member> members(NameFindings findings) {
    Map<String, Member> members = new LinkedHashMap<>();
    for (GrammarFile file : files) {
      String mode = LexerSpec.DEFAULT_MODE;
      for (Statement statement : file.statements()) {
        for (Declaration declaration : statement.declarations()) {
          mode = declaration.kind() == Kind.MODE ? declaration.name() : mode;
        }
        for (Rule rule : statement.rules()) {
          Member first = members.putIfAbsent(rule.name(), new Member(rule, mode));
          if (first != null && first.rule().location().isIn(file.source().uri())) {
            findings.duplicate(Severity.ERROR, rule, first.rule());
          }
        }
      }
    }
    return List.copyOf(members.values());
  }
}
