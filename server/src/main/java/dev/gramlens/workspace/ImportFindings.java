package dev.gramlens.workspace;

import dev.gramlens.core.Code;
import dev.gramlens.core.Finding;
import dev.gramlens.core.InputException;
import dev.gramlens.core.Location;
import dev.gramlens.core.Severity;
import dev.gramlens.core.Source;
import dev.gramlens.core.Words;
import dev.gramlens.notation.GrammarFile;
import dev.gramlens.notation.Linked;
import dev.gramlens.notation.Notation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Adds to a reader's findings what only the workspace knows about the files that it has looked for:
 * that one came from an unexpected folder, that several could be meant, or that one is unreadable.
 */
final class ImportFindings {
  private static final int MOST_LISTED = 3;

  private final Linked linked;
  private final Neighbourhood neighbourhood;
  private final List<Finding> findings;

  private ImportFindings(Linked linked, Neighbourhood neighbourhood) {
    this.linked = linked;
    this.neighbourhood = neighbourhood;
    this.findings = new ArrayList<>(linked.findings());
  }

  /** All findings of the link. */
  static List<Finding> of(Links.Link link, Neighbourhood neighbourhood) {
    ImportFindings all = new ImportFindings(link.linked(), neighbourhood);
    link.searches()
        .forEach(
            search -> all.referenceBehind(search).ifPresent(place -> all.explain(search, place)));
    return List.copyOf(all.findings);
  }

  private void explain(Links.Search search, Location place) {
    List<String> expected = neighbourhood.expected(search.from(), search.path());
    List<String> found =
        expected.isEmpty()
            ? neighbourhood.nearby(search.from(), search.path())
            : expected.subList(0, 1);
    if (found.size() > 1) {
      List<String> paths = found.stream().map(uri -> shown(uri, place)).toList();
      giveReason(
          place,
          "cannot tell which file is meant: "
              + Words.list(paths, MOST_LISTED, "or")
              + "; name its folder under 'importPaths' in gramlens.json");
    } else if (found.size() == 1) {
      try {
        describe(neighbourhood.texts().read(found.get(0)), expected.isEmpty(), place);
      } catch (InputException unreadable) {
        giveReason(place, unreadable.getMessage());
      }
    }
  }

  private void describe(Source found, boolean guessed, Location place) {
    boolean tokenList = Notation.ofFile(found.fileName()).isEmpty();
    if (guessed && (tokenList || file(found.uri()).isPresent())) {
      findings.add(
          new Finding(
              Code.GUESSED_IMPORT,
              Severity.INFORMATION,
              place,
              Words.visible(found.fileName())
                  + " is not beside this file, so "
                  + shown(found.uri(), place)
                  + " was taken; if that is right, name its folder under 'importPaths' in"
                  + " gramlens.json"));
    }
    if (tokenList) {
      SuspectCharacters.in(found)
          .forEach(
              suspect ->
                  findings.add(
                      new Finding(
                          suspect.code(),
                          suspect.severity(),
                          place,
                          "in " + Words.visible(found.fileName()) + ": " + suspect.message())));
    }
  }

  /** Rewords the reader's "cannot find", if it has not found another file that will do. */
  private void giveReason(Location place, String reason) {
    findings.replaceAll(
        finding ->
            finding.code() == Code.MISSING_IMPORT
                    && finding.location().isIn(place.source().uri())
                    && finding.location().span().equals(place.span())
                ? new Finding(finding.code(), finding.severity(), place, reason)
                : finding);
  }

  /** The file's name may be only the start of the reference: Sql.g4 stands in for SqlLexer. */
  private Optional<Location> referenceBehind(Links.Search search) {
    String stem = search.path().replaceFirst("\\.\\w+$", "");
    return file(search.from().uri())
        .flatMap(
            file ->
                file.references().stream()
                    .filter(reference -> reference.name().startsWith(stem))
                    .min(Comparator.comparingInt(reference -> reference.name().length()))
                    .map(reference -> file.source().at(reference.span())));
  }

  private Optional<GrammarFile> file(String uri) {
    return linked.files().stream().filter(file -> file.source().uri().equals(uri)).findFirst();
  }

  private static String shown(String uri, Location from) {
    return Words.visible(
        Uris.folder(from.source().uri())
            .flatMap(folder -> Uris.path(uri).map(folder::relativize))
            .map(Path::toString)
            .orElse(uri));
  }
}
