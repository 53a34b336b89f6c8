package dev.gramlens.workspace;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gramlens.core.InputException;
import dev.gramlens.core.Words;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The files of one git commit, under the paths that they have in the checkout. Others come from the
 * disk.
 */
final class Revision implements FileTree {
  private static final Pattern BLOB = Pattern.compile("\\p{XDigit}+ blob (\\d+)");
  private static final Pattern ENTRY = Pattern.compile("\\d+ (blob|tree) \\p{XDigit}+\t([^\0]+)\0");

  private final String name;
  private final String commit;
  private final Path anchor;
  private final Path anchorInRepository;
  private final FileTree disk;
  private final Map<Path, Listing> listings = new ConcurrentHashMap<>();
  private final Map<Path, Decoded> texts = new ConcurrentHashMap<>();

  private Revision(
      String name, String commit, Path anchor, Path anchorInRepository, FileTree disk) {
    this.name = name;
    this.commit = commit;
    this.anchor = anchor;
    this.anchorInRepository = anchorInRepository;
    this.disk = disk;
  }

  /** The commit that git calls {@code name}, in the repository that holds the file. */
  static Revision of(String name, String uri, FileTree disk) {
    Path folder =
        Uris.folder(uri).stream()
            .flatMap(start -> Stream.iterate(start, Objects::nonNull, Path::getParent))
            .filter(Files::isDirectory)
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        "cannot read a revision of " + Words.quoted(uri) + ": it is not a file"));
    String prefix =
        line(Git.run(folder, "", "rev-parse", "--show-prefix"))
            .orElseThrow(
                () ->
                    new InputException(
                        "cannot read a revision of "
                            + Words.visible(Uris.fileName(uri))
                            + ": it is not in a git repository that git trusts"));
    // Through standard input, the name can never be taken for an option.
    Optional<String> commit =
        name.isBlank() || name.chars().anyMatch(Character::isISOControl)
            ? Optional.empty()
            : line(Git.run(folder, name + "^{commit}\n", "cat-file", "--batch-check=%(objectname)"))
                .filter(id -> id.matches("\\p{XDigit}+"));
    return new Revision(
        name,
        commit.orElseThrow(
            () ->
                new InputException(
                    "git knows no revision "
                        + Words.quoted(name)
                        + "; in a shallow clone, fetch it first")),
        folder,
        Path.of(prefix),
        disk);
  }

  @Override
  public Decoded read(Path file) {
    Optional<String> object = objectName(file);
    return object.isEmpty()
        ? disk.read(file)
        : texts.computeIfAbsent(file, key -> fetch(file, object.get()));
  }

  @Override
  public boolean isFile(Path path) {
    return path.getParent() != null && list(path.getParent()).files().contains(path);
  }

  @Override
  public Listing list(Path folder) {
    Optional<String> object = objectName(folder);
    return object.isEmpty()
        ? disk.list(folder)
        : listings.computeIfAbsent(
            folder,
            key -> {
              String entries =
                  new String(
                      Git.run(anchor, "", "ls-tree", "-z", "--full-tree", object.get())
                          .orElse(new byte[0]),
                      UTF_8);
              return new Listing(
                  entries(entries, "blob", folder), entries(entries, "tree", folder));
            });
  }

  private Decoded fetch(Path file, String object) {
    byte[] answer =
        Git.run(anchor, object + "\n", "cat-file", "--batch", "--follow-symlinks")
            .orElse(new byte[0]);
    String header =
        new String(answer, 0, Math.min(answer.length, 100), UTF_8).lines().findFirst().orElse("");
    Matcher blob = BLOB.matcher(header);
    if (!blob.matches()) {
      throw TextFiles.cannotRead(file, "revision " + Words.quoted(name) + " has no such file");
    }
    int size = (int) Math.min(Long.parseLong(blob.group(1)), answer.length);
    try {
      return TextFiles.read(
          new ByteArrayInputStream(answer, header.length() + 1, size),
          Words.visible(file.getFileName() + "@" + name));
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  /** How git names a path in this commit; nothing for a path outside the repository. */
  private Optional<String> objectName(Path path) {
    Path inside = anchorInRepository.resolve(anchor.relativize(path)).normalize();
    return inside.startsWith("..")
        ? Optional.empty()
        : Optional.of(commit + ":" + inside.toString().replace(File.separatorChar, '/'));
  }

  private static List<Path> entries(String listing, String type, Path folder) {
    return ENTRY
        .matcher(listing)
        .results()
        .filter(entry -> entry.group(1).equals(type))
        .flatMap(entry -> Uris.resolve(folder, entry.group(2)).stream())
        .sorted()
        .toList();
  }

  private static Optional<String> line(Optional<byte[]> output) {
    return output.map(bytes -> new String(bytes, UTF_8).replaceFirst("\n$", ""));
  }
}
