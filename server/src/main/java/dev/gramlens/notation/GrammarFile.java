package dev.gramlens.notation;

import dev.gramlens.core.Finding;
import dev.gramlens.core.Source;
import dev.gramlens.core.Span;
import dev.gramlens.grammar.Rule;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One version of one file, read without regard to any other file.
 *
 * @param comments each with its delimiters
 * @param content the text without comments and layout: versions with equal content mean the same
 * @param parsedStatements how many statements had to be parsed, because no earlier version had them
 */
public record GrammarFile(
    Source source,
    Notation notation,
    List<Statement> statements,
    List<Span> comments,
    String content,
    int parsedStatements) {
  public List<Rule> rules() {
    return statements.stream().flatMap(statement -> statement.rules().stream()).toList();
  }

  public List<Declaration> declarations(Declaration.Kind kind) {
    return statements.stream()
        .flatMap(statement -> statement.declarations().stream())
        .filter(declaration -> declaration.kind() == kind)
        .toList();
  }

  /** Where it names other files: its imports, then its token vocabulary. */
  public List<Declaration> references() {
    return Stream.of(Declaration.Kind.IMPORT, Declaration.Kind.VOCABULARY)
        .flatMap(kind -> declarations(kind).stream())
        .toList();
  }

  public List<Finding> findings() {
    return statements.stream().flatMap(statement -> statement.findings().stream()).toList();
  }

  /** The dialect that the file was read in, if its notation has several. */
  public Optional<Declaration> dialect() {
    return declarations(Declaration.Kind.DIALECT).stream().findFirst();
  }
}
