package dev.gramlens.workspace;

import dev.gramlens.core.Finding;
import dev.gramlens.core.InputException;
import dev.gramlens.core.Source;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The content of a {@code gramlens.json}, or the client's settings, which have the same form. */
record SettingsFile(
    Settings general, List<Section> overrides, List<Glob> exclude, List<String> problems) {
  static final String NAME = "gramlens.json";
  static final SettingsFile NONE = new SettingsFile(Settings.NONE, List.of(), List.of(), List.of());

  /** Settings for the files that match one of the patterns. */
  record Section(List<Glob> files, Settings settings) {}

  /** The first one in the file's folder or above it. */
  static SettingsFile nearest(Texts texts, Path file) {
    for (Path folder = file.getParent(); folder != null; folder = folder.getParent()) {
      Optional<String> uri = texts.uriOf(folder.resolve(NAME));
      if (uri.isPresent()) {
        return read(texts, uri.get(), folder);
      }
    }
    return NONE;
  }

  static SettingsFile broken(String problem) {
    return new SettingsFile(Settings.NONE, List.of(), List.of(), List.of(problem));
  }

  Settings of(Path file) {
    return overrides.stream()
        .filter(section -> Glob.anyMatches(section.files(), file))
        .map(Section::settings)
        .reduce(general, Settings::overriddenBy);
  }

  boolean excludes(Path file) {
    return Glob.anyMatches(exclude, file);
  }

  private static SettingsFile read(Texts texts, String uri, Path folder) {
    try {
      Source source = texts.read(uri);
      return SettingsReader.read(source.text(), folder).foundIn(source);
    } catch (InputException unreadable) {
      return broken(unreadable.getMessage()).foundIn(new Source(uri, ""));
    }
  }

  private SettingsFile foundIn(Source source) {
    List<Finding.Related> placed =
        Stream.concat(
                problems.stream()
                    .map(problem -> new Finding.Related(source.at(source.line(0)), problem)),
                SuspectCharacters.in(source).stream()
                    .map(suspect -> new Finding.Related(suspect.location(), suspect.message())))
            .toList();
    return new SettingsFile(general.withProblems(placed), overrides, exclude, problems);
  }
}
