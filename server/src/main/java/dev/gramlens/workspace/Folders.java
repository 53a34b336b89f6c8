package dev.gramlens.workspace;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Walks over folders, past those that hold what tools have written or fetched. */
final class Folders {
  private static final Set<String> GENERATED = Set.of("node_modules", "target", "build");
  private static final List<String> PROJECT_FILES =
      List.of(
          SettingsFile.NAME, ".git", "pom.xml", "build.gradle", "build.gradle.kts", "package.json");
  private static final int MOST_NEARBY = 64;
  private static final int MOST_LEVELS_UP = 8;

  private Folders() {}

  static List<Path> below(FileTree tree, Path folder) {
    return tree.list(folder).folders().stream()
        .filter(
            child -> {
              String name = String.valueOf(child.getFileName());
              return !name.startsWith(".") && !GENERATED.contains(name);
            })
        .toList();
  }

  /** The other folders of the same project, those that are fewest steps up or down first. */
  static List<Path> near(FileTree tree, Path folder) {
    Path top = top(tree, folder);
    List<Path> found = new ArrayList<>(List.of(folder));
    Set<Path> seen = new HashSet<>(found);
    for (int next = 0; next < found.size() && found.size() <= MOST_NEARBY; next++) {
      Path current = found.get(next);
      Stream.concat(Stream.ofNullable(current.getParent()), below(tree, current).stream())
          .filter(other -> other.startsWith(top) && seen.add(other))
          .forEachOrdered(found::add);
    }
    return found.subList(1, Math.min(found.size(), MOST_NEARBY + 1));
  }

  /**
   * The project's folder; outside a project, the parent. Never a folder that unrelated work shares.
   */
  private static Path top(FileTree tree, Path folder) {
    List<Path> upward =
        Stream.iterate(folder, Objects::nonNull, Path::getParent)
            .takeWhile(above -> above.equals(folder) || !isCommonGround(above))
            .limit(MOST_LEVELS_UP + 1)
            .toList();
    return upward.stream()
        .filter(above -> isProject(tree, above))
        .findFirst()
        .orElse(upward.get(Math.min(1, upward.size() - 1)));
  }

  private static boolean isProject(FileTree tree, Path folder) {
    FileTree.Listing listing = tree.list(folder);
    return PROJECT_FILES.stream()
        .map(folder::resolve)
        .anyMatch(marker -> listing.files().contains(marker) || listing.folders().contains(marker));
  }

  private static boolean isCommonGround(Path folder) {
    return folder.getParent() == null
        || Stream.of("user.home", "java.io.tmpdir")
            .anyMatch(name -> folder.equals(Path.of(System.getProperty(name, ""))));
  }
}
