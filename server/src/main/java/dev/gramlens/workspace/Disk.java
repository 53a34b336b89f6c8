package dev.gramlens.workspace;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The real file system. What it has read is reused for as long as size and time stay the same. */
final class Disk implements FileTree {
  /** File times are coarse: for this long after a write, another write may leave the same time. */
  private static final Duration CLOCK_GRAIN = Duration.ofSeconds(2);

  private static final int KEPT_CHARACTERS = 16 << 20;
  private static final int KEPT_NAMES = 50_000;

  private record Stamp(FileTime modified, long size, @Nullable Object identity) {
    boolean isSettled() {
      return modified.toInstant().plus(CLOCK_GRAIN).isBefore(Instant.now());
    }
  }

  private record Stamped<T>(Stamp stamp, T value) {}

  private final Cache<Path, Stamped<Decoded>> texts =
      new Cache<>(KEPT_CHARACTERS, file -> file.value().text().length());
  private final Cache<Path, Stamped<Listing>> listings =
      new Cache<>(
          KEPT_NAMES, listing -> listing.value().files().size() + listing.value().folders().size());

  @Override
  public Decoded read(Path file) {
    return current(texts, file, Disk::readFile);
  }

  @Override
  public boolean isFile(Path path) {
    return Files.isRegularFile(path);
  }

  @Override
  public Listing list(Path folder) {
    return current(listings, folder, Disk::readFolder);
  }

  /** Reads the path again next time, even if it looks unchanged. */
  void forget(Path path) {
    texts.remove(path);
  }

  private static <T> T current(Cache<Path, Stamped<T>> cache, Path path, Function<Path, T> load) {
    Optional<Stamp> stamp = stamp(path).filter(Stamp::isSettled);
    Optional<Stamped<T>> known = cache.get(path);
    if (known.isPresent() && known.map(Stamped::stamp).equals(stamp)) {
      return known.get().value();
    }
    T value = load.apply(path);
    stamp.ifPresent(settled -> cache.put(path, new Stamped<>(settled, value)));
    return value;
  }

  private static Optional<Stamp> stamp(Path path) {
    try {
      BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
      return file.isOther()
          ? Optional.empty()
          : Optional.of(new Stamp(file.lastModifiedTime(), file.size(), file.fileKey()));
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }

  /**
   * Any grammar can name any path, and a pipe or a device may never end. The same holds for the
   * kernel's own files, which pass for plain ones of size 0.
   */
  private static Decoded readFile(Path file) {
    if (TextFiles.isStream(file)) {
      throw TextFiles.cannotRead(file, "it is a pipe or a device, not a file");
    }
    return Files.isRegularFile(file) && file.toFile().length() == 0
        ? new Decoded("", false)
        : TextFiles.read(file);
  }

  private static Listing readFolder(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      List<Path> all = entries.sorted().toList();
      return new Listing(
          all.stream().filter(Files::isRegularFile).toList(),
          all.stream()
              .filter(entry -> Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS))
              .toList());
    } catch (IOException | UncheckedIOException unreadable) {
      return new Listing(List.of(), List.of());
    }
  }
}
