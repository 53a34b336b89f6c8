package dev.gramlens.workspace;

import dev.gramlens.core.Limits;
import dev.gramlens.grammar.Rule;
import dev.gramlens.notation.Declaration;
import dev.gramlens.notation.GrammarFile;
import dev.gramlens.notation.Neighbours;
import dev.gramlens.notation.Notation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Finds the grammars that a file is a part of. Alone, a lexer has only unused tokens and an
 * imported grammar has undefined names, so each is checked as its users see it.
 */
final class Importers {
  private static final int MOST_ROOTS = 4;

  private final Texts texts;
  private final Function<String, Neighbours> neighboursOf;

  Importers(Texts texts, Function<String, Neighbours> neighboursOf) {
    this.texts = texts;
    this.neighboursOf = neighboursOf;
  }

  /** The files that use this one, directly or not, and that no file uses in turn. */
  List<GrammarFile> roots(GrammarFile file) {
    List<GrammarFile> roots = new ArrayList<>();
    List<GrammarFile> found = new ArrayList<>(List.of(file));
    Set<String> seen = new HashSet<>(Set.of(Uris.key(file.source().uri())));
    for (int next = 0;
        next < Math.min(found.size(), Limits.IMPORTED_FILES) && roots.size() < MOST_ROOTS;
        next++) {
      List<GrammarFile> users = usersOf(found.get(next));
      if (users.isEmpty() && next > 0) {
        roots.add(found.get(next));
      }
      users.stream()
          .filter(user -> seen.add(Uris.key(user.source().uri())))
          .forEachOrdered(found::add);
    }
    return roots;
  }

  /** The file and all that use it, directly or not: an edit of a name must miss none of them. */
  List<GrammarFile> withAllUsers(GrammarFile file) {
    List<GrammarFile> found = new ArrayList<>(List.of(file));
    Set<String> seen = new HashSet<>(Set.of(Uris.key(file.source().uri())));
    for (int next = 0; next < found.size(); next++) {
      GrammarFile used = found.get(next);
      if (!used.declarations(Declaration.Kind.GRAMMAR).isEmpty()) {
        usersAmong(grammarsAround(used), used, true).stream()
            .filter(user -> seen.add(Uris.key(user.source().uri())))
            .forEachOrdered(found::add);
      }
    }
    return found;
  }

  private Stream<String> grammarsAround(GrammarFile file) {
    List<Path> folders =
        Uris.folder(file.source().uri()).stream()
            .flatMap(
                folder ->
                    Stream.concat(Stream.of(folder), Folders.near(texts.tree(), folder).stream()))
            .toList();
    return Stream.concat(grammarsIn(folders), texts.documents().stream().map(Document::uri))
        .distinct();
  }

  /** Whether the name stands in the text as a word: a test that is far cheaper than parsing. */
  static boolean mentions(String text, String name) {
    for (int at = name.isEmpty() ? -1 : text.indexOf(name);
        at >= 0;
        at = text.indexOf(name, at + 1)) {
      if (!isInWord(text, at - 1) && !isInWord(text, at + name.length())) {
        return true;
      }
    }
    return false;
  }

  private static boolean isInWord(String text, int at) {
    return at >= 0 && at < text.length() && Character.isJavaIdentifierPart(text.charAt(at));
  }

  private List<GrammarFile> usersOf(GrammarFile file) {
    // Only a grammar with a name can be referred to.
    if (file.declarations(Declaration.Kind.GRAMMAR).isEmpty()) {
      return List.of();
    }
    Optional<Path> folder = Uris.folder(file.source().uri());
    List<GrammarFile> users = usersAmong(grammarsIn(folder.stream().toList()), file);
    if (users.isEmpty() && folder.isPresent() && !standsAlone(file)) {
      users = usersAmong(grammarsIn(Folders.near(texts.tree(), folder.get())), file);
    }
    return users.isEmpty()
        ? usersAmong(texts.documents().stream().map(Document::uri), file)
        : users;
  }

  private Stream<String> grammarsIn(List<Path> folders) {
    return folders.stream()
        .flatMap(folder -> texts.tree().list(folder).files().stream())
        .filter(path -> Notation.ofFile(path.toString()).isPresent())
        .flatMap(path -> texts.uriOf(path).stream());
  }

  /** Only a lexer is a part of the grammars that take its tokens. */
  private List<GrammarFile> usersAmong(Stream<String> uris, GrammarFile file) {
    return usersAmong(uris, file, kind(file).equals("lexer"));
  }

  private List<GrammarFile> usersAmong(
      Stream<String> uris, GrammarFile file, boolean byVocabulary) {
    String name = Uris.stem(file.source().uri());
    return uris.filter(
            uri ->
                !uri.equals(file.source().uri())
                    && Notation.ofFile(uri).equals(Optional.of(file.notation())))
        .filter(
            uri -> texts.tryRead(uri).filter(source -> mentions(source.text(), name)).isPresent())
        .flatMap(uri -> neighboursOf.apply(uri).read(uri).stream())
        .filter(candidate -> uses(candidate, file, byVocabulary))
        .toList();
  }

  private boolean uses(GrammarFile user, GrammarFile file, boolean byVocabulary) {
    List<Declaration> references =
        byVocabulary ? user.references() : user.declarations(Declaration.Kind.IMPORT);
    String fileName = Uris.nameKey(file.source().fileName());
    String extension = fileName.substring(Uris.stem(file.source().uri()).length());
    Neighbours neighbours = neighboursOf.apply(user.source().uri());
    return references.stream()
        .map(reference -> reference.name() + extension)
        .filter(path -> Uris.nameKey(path).endsWith(fileName))
        .flatMap(path -> neighbours.find(user.source(), path).stream().limit(1))
        .anyMatch(uri -> Uris.key(uri).equals(Uris.key(file.source().uri())));
  }

  /**
   * Whether it has both rules and tokens of its own, so that a wide search is not worth its time.
   */
  private static boolean standsAlone(GrammarFile file) {
    return !kind(file).equals("lexer")
        && (!file.declarations(Declaration.Kind.VOCABULARY).isEmpty()
            || file.rules().stream().anyMatch(rule -> rule.is(Rule.Trait.LEXER)));
  }

  private static String kind(GrammarFile file) {
    return file.declarations(Declaration.Kind.GRAMMAR).get(0).value();
  }
}
