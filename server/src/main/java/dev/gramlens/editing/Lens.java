package dev.gramlens.editing;

import dev.gramlens.core.Location;
import dev.gramlens.core.Source;
import dev.gramlens.core.Words;
import dev.gramlens.grammar.Rule;
import dev.gramlens.workspace.Model;
import dev.gramlens.workspace.Uris;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A comparison that is offered above the start rule, or at the top of a lexer or an imported file.
 */
public record Lens(Location place, String title, String command) {
  public static final String COMPARE_TO_REFERENCE = "gramlens.compareToReference";
  public static final String COMPARE_TO_HEAD = "gramlens.compareToHead";

  /** The comparisons of a grammar, shown in one of its files. */
  public static List<Lens> of(Model model, Source source) {
    if (model.grammar().rules().isEmpty()) {
      return List.of();
    }
    String subject =
        source.uri().equals(model.source().uri())
            ? ""
            : Words.visible(model.source().fileName()) + " ";
    Location place =
        model
            .grammar()
            .rule(model.start())
            .map(Rule::location)
            .filter(start -> start.isIn(source.uri()))
            .orElse(source.at(source.line(0)));
    List<Lens> lenses = new ArrayList<>();
    if (reference(model).isPresent()) {
      lenses.add(new Lens(place, "Compare " + subject + "to reference", COMPARE_TO_REFERENCE));
    }
    if (isInRepository(source.uri())) {
      lenses.add(new Lens(place, "Compare " + subject + "to git HEAD", COMPARE_TO_HEAD));
    }
    return lenses;
  }

  /**
   * The URI of the configured reference. One setting may cover a folder, the reference included.
   */
  public static Optional<String> reference(Model model) {
    return model
        .settings()
        .reference()
        .filter(uri -> !Uris.path(uri).equals(Uris.path(model.source().uri())));
  }

  /** Lenses are asked for on every edit, which is too often to run git. */
  private static boolean isInRepository(String uri) {
    return Stream.iterate(
            Uris.path(uri).map(Path::getParent).orElse(null), Objects::nonNull, Path::getParent)
        .anyMatch(folder -> Files.exists(folder.resolve(".git")));
  }
}
