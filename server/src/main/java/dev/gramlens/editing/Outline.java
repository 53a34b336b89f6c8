package dev.gramlens.editing;

import dev.gramlens.core.Budget;
import dev.gramlens.core.InputException;
import dev.gramlens.core.Span;
import dev.gramlens.grammar.Rule;
import dev.gramlens.notation.Declaration;
import dev.gramlens.notation.GrammarFile;
import dev.gramlens.notation.Statement;
import dev.gramlens.workspace.Document;
import dev.gramlens.workspace.GrammarRef;
import dev.gramlens.workspace.Snapshot;
import dev.gramlens.workspace.Uris;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lists what files define. It needs no linking, so each file is read alone. */
public final class Outline {
  private static final int MOST_MATCHES = 1000;

  private Outline() {}

  /** In the order of the text, with the rules of a lexer mode below it. */
  public static List<Heading> of(Snapshot snapshot, String uri) {
    if (!snapshot.isGrammar(uri)) {
      return List.of();
    }
    List<Heading> flat = headings(snapshot.file(GrammarRef.of(uri)));
    List<Heading> outline = new ArrayList<>();
    for (int at = 0; at < flat.size(); ) {
      Heading next = flat.get(at++);
      if (isMode(next)) {
        List<Heading> rules =
            flat.subList(at, flat.size()).stream().takeWhile(rule -> !isMode(rule)).toList();
        at += rules.size();
        next = withChildren(next, rules);
      }
      outline.add(next);
    }
    return outline;
  }

  /**
   * The definitions whose names contain the query in any letter case, those of open files first.
   */
  public static List<Heading> search(
      Snapshot snapshot, List<Path> folders, String query, Budget budget) {
    String wanted = query.strip().toLowerCase(Locale.ROOT);
    Predicate<String> matches = text -> text.toLowerCase(Locale.ROOT).contains(wanted);
    Stream<String> closed =
        folders.stream()
            .flatMap(folder -> snapshot.grammarFiles(folder).stream())
            .map(Uris::of)
            .distinct()
            .filter(uri -> snapshot.document(uri).isEmpty());
    return Stream.concat(snapshot.documents().stream().map(Document::uri), closed)
        .takeWhile(uri -> !budget.isCancelled())
        // Most files need not be parsed.
        .filter(uri -> snapshot.text(uri).filter(matches).isPresent())
        .flatMap(uri -> ifReadable(snapshot, uri).stream())
        .flatMap(Heading::flattened)
        .filter(heading -> matches.test(heading.symbol().name()))
        .limit(MOST_MATCHES)
        .toList();
  }

  private static List<Heading> ifReadable(Snapshot snapshot, String uri) {
    try {
      return of(snapshot, uri);
    } catch (InputException unreadable) {
      return List.of();
    }
  }

  private static List<Heading> headings(GrammarFile file) {
    Set<String> listed =
        file.rules().stream().map(Rule::name).collect(Collectors.toCollection(HashSet::new));
    List<Heading> headings = new ArrayList<>();
    for (Statement statement : file.statements()) {
      for (Declaration declared : statement.declarations()) {
        kindOf(declared)
            .filter(kind -> kind != Symbol.Kind.TOKEN || listed.add(declared.name()))
            .ifPresent(
                kind ->
                    headings.add(
                        Heading.declaring(
                            new Symbol(kind, declared.name()), file.source().at(declared.span()))));
      }
      statement.rules().stream()
          .filter(rule -> !rule.name().isBlank())
          .forEach(rule -> headings.add(Heading.of(rule)));
    }
    return headings;
  }

  private static Optional<Symbol.Kind> kindOf(Declaration declared) {
    return switch (declared.kind()) {
      case TOKEN ->
          Optional.of(Symbol.Kind.TOKEN)
              .filter(
                  kind -> !declared.name().startsWith("'") && !declared.name().startsWith("\""));
      case CHANNEL -> Optional.of(Symbol.Kind.CHANNEL);
      case MODE -> Optional.of(Symbol.Kind.MODE);
      default -> Optional.empty();
    };
  }

  private static Heading withChildren(Heading mode, List<Heading> rules) {
    Span last = (rules.isEmpty() ? mode : rules.get(rules.size() - 1)).whole().span();
    return new Heading(
        mode.symbol(),
        mode.name(),
        mode.name().source().at(mode.name().span().through(last)),
        rules);
  }

  private static boolean isMode(Heading heading) {
    return heading.symbol().kind() == Symbol.Kind.MODE;
  }
}
