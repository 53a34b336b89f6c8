package dev.gramlens.service;

import dev.gramlens.core.InputException;
import dev.gramlens.core.Limits;
import dev.gramlens.core.Words;
import dev.gramlens.service.GradeJson.Skipped;
import dev.gramlens.workspace.Uris;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds what was handed in. Every entry of a folder becomes an answer, or is skipped with a reason.
 */
final class Submissions {
  /** A path that gets a row; it is not read if there is a {@code problem}. */
  record Answer(Path path, @Nullable String problem) {}

  private final Optional<Path> reference;
  private final SortedMap<Path, Answer> answers = new TreeMap<>();
  private final SortedMap<Path, Skipped> skipped = new TreeMap<>();

  Submissions(String referenceUri, List<Path> paths) {
    reference = Uris.path(referenceUri);
    Deque<Path> todo = new ArrayDeque<>();
    for (Path path : paths) {
      if (!Files.exists(path)) {
        throw new InputException("there is no file or folder " + Words.quoted(path.toString()));
      }
      todo.add(path.toAbsolutePath().normalize());
    }
    while (!todo.isEmpty()) {
      Path path = todo.pop();
      if (Files.isDirectory(path)) {
        entries(path).stream().filter(this::admit).forEach(todo::add);
      } else if (reference.equals(Optional.of(path))) {
        skip(path, "it is the reference");
      } else {
        addFile(path);
      }
    }
  }

  List<Answer> answers() {
    return List.copyOf(answers.values());
  }

  List<Skipped> skipped() {
    return skipped.entrySet().stream()
        .filter(entry -> !answers.containsKey(entry.getKey()))
        .map(Map.Entry::getValue)
        .toList();
  }

  private List<Path> entries(Path folder) {
    try (Stream<Path> listing = Files.list(folder)) {
      List<Path> entries = listing.toList();
      if (entries.stream().allMatch(entry -> whyNoAnswer(entry).isPresent())) {
        add(folder, "the folder holds no answer");
      }
      return entries;
    } catch (IOException | UncheckedIOException unreadable) {
      add(folder, "the folder cannot be read");
      return List.of();
    }
  }

  private boolean admit(Path entry) {
    Optional<String> reason = whyNoAnswer(entry);
    if (reason.isPresent()) {
      skip(entry, reason.get());
      return false;
    }
    if (Files.isSymbolicLink(entry)) {
      // It could lead to the reference, or to any file of the teacher's.
      add(entry, "it is a symbolic link, which is followed only if named on the command line");
      return false;
    }
    return true;
  }

  private static Optional<String> whyNoAnswer(Path entry) {
    String name = String.valueOf(entry.getFileName());
    if (name.equals("gramlens.json")) {
      return Optional.of("settings do not count for answers");
    }
    return name.startsWith(".") || name.equals("__MACOSX")
        ? Optional.of("it is hidden")
        : Optional.empty();
  }

  private void addFile(Path file) {
    if (!Files.isRegularFile(file)) {
      add(file, "it is not a regular file");
    } else if (file.toFile().length() > Limits.ANSWER_BYTES) {
      add(
          file,
          "it is larger than the limit of " + (Limits.ANSWER_BYTES >> 20) + " MiB for an answer");
    } else {
      answers.put(file, new Answer(file, null));
    }
  }

  private void add(Path path, String problem) {
    answers.putIfAbsent(path, new Answer(path, problem));
  }

  private void skip(Path path, String reason) {
    skipped.put(path, new Skipped(Uris.of(path), reason));
  }
}
