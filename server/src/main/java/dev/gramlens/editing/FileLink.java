package dev.gramlens.editing;

import dev.gramlens.core.Location;
import dev.gramlens.core.Position;
import dev.gramlens.core.Source;
import dev.gramlens.core.Span;
import dev.gramlens.notation.Declaration;
import dev.gramlens.notation.GrammarFile;
import dev.gramlens.workspace.Directives;
import dev.gramlens.workspace.GrammarRef;
import dev.gramlens.workspace.Model;
import dev.gramlens.workspace.Snapshot;
import dev.gramlens.workspace.Uris;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A place that names another file: an import, a token vocabulary or the reference. */
public record FileLink(Location place, String target) {
  private static final Pattern REFERENCE_VERB = Pattern.compile("reference\\s+");

  /** The links to files that exist. */
  public static List<FileLink> in(Snapshot snapshot, String uri) {
    if (!snapshot.isGrammar(uri)) {
      return List.of();
    }
    Model model = snapshot.model(GrammarRef.of(uri));
    GrammarFile file = model.files().get(0);
    Stream<FileLink> grammars =
        Stream.of(Declaration.Kind.VOCABULARY, Declaration.Kind.IMPORT)
            .flatMap(kind -> file.declarations(kind).stream())
            .flatMap(
                declared ->
                    fileNamed(declared, model)
                        .map(target -> new FileLink(file.source().at(declared.span()), target))
                        .stream());
    Optional<FileLink> reference =
        Directives.of(file)
            .referencePlace()
            .flatMap(
                comment ->
                    model
                        .settings()
                        .reference()
                        .filter(target -> snapshot.text(target).isPresent())
                        .map(target -> new FileLink(pathIn(comment), target)));
    return Stream.concat(grammars, reference.stream())
        .sorted(Comparator.comparingInt(link -> link.place().span().start()))
        .toList();
  }

  /** The start of the file that the cursor names, if it is on a link. */
  public static Optional<Location> followed(Snapshot snapshot, String uri, Position cursor) {
    return in(snapshot, uri).stream()
        .filter(
            link -> {
              int offset = link.place().source().offset(cursor);
              return link.place().span().contains(new Span(offset, offset));
            })
        .findFirst()
        .map(link -> new Source(link.target(), "").at(new Span(0, 0)));
  }

  /** The vocabulary {@code XLexer} may be that of the combined grammar {@code X}. */
  private static Optional<String> fileNamed(Declaration declared, Model model) {
    String name = declared.name().substring(declared.name().lastIndexOf('/') + 1);
    Stream<String> stems =
        declared.kind() == Declaration.Kind.VOCABULARY
            ? Stream.of(name, name.replaceFirst("Lexer$", ""))
            : Stream.of(name);
    return stems
        .flatMap(
            stem ->
                model.files().stream()
                    .skip(1)
                    .map(file -> file.source().uri())
                    .filter(uri -> Uris.stem(uri).equals(stem)))
        .findFirst();
  }

  private static Location pathIn(Location comment) {
    Span span = comment.span();
    Matcher verb = REFERENCE_VERB.matcher(comment.source().text()).region(span.start(), span.end());
    return verb.find() ? comment.source().at(new Span(verb.end(), span.end())) : comment;
  }
}
