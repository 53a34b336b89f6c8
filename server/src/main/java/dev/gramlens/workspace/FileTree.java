package dev.gramlens.workspace;

import java.nio.file.Path;
import java.util.List;

/** Read access to files. Nothing else in a workspace touches the file system. */
interface FileTree {
  /** The names in one folder, sorted. Links to folders are left out, so no walk can loop. */
  record Listing(List<Path> files, List<Path> folders) {}

  /** The text of a file; an {@link InputException} says why there is none. */
  Decoded read(Path file);

  boolean isFile(Path path);

  /** Empty if the folder cannot be read. */
  Listing list(Path folder);
}
