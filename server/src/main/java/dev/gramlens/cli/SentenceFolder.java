package dev.gramlens.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gramlens.core.InputException;
import dev.gramlens.core.Words;
import dev.gramlens.service.SentenceJson;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A folder that takes one numbered file for each sentence. Nothing in it is ever overwritten. */
final class SentenceFolder {
  private static final Pattern NUMBERED = Pattern.compile("\\d{6,}(\\.tokens)?\\.txt");

  private final Path folder;
  private int written;

  /** Refuses a folder with the sentences of another run, which would mix with the new ones. */
  SentenceFolder(Path folder) {
    this.folder = folder;
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new InputException(folder + " is not a folder");
    }
    try (Stream<Path> files = Files.list(Files.createDirectories(folder))) {
      if (files.anyMatch(file -> NUMBERED.matcher(String.valueOf(file.getFileName())).matches())) {
        throw new InputException(
            folder + " already holds numbered sentences; remove them or name another folder");
      }
    } catch (IOException failure) {
      throw cannotWrite(folder, failure);
    }
  }

  /** Writes exactly the text, or under another extension the tokens if there is no text. */
  void add(SentenceJson sentence) {
    String text = sentence.text();
    Path file =
        folder.resolve(
            String.format(Locale.ROOT, text == null ? "%06d.tokens.txt" : "%06d.txt", written + 1));
    try {
      Files.write(
          file,
          (text == null ? String.join(" ", sentence.tokens()) : text).getBytes(UTF_8),
          StandardOpenOption.CREATE_NEW);
    } catch (IOException failure) {
      throw cannotWrite(file, failure);
    }
    written++;
  }

  String summary() {
    return "Wrote " + Words.count(written, "file") + " to " + folder + ".";
  }

  private static InputException cannotWrite(Path path, IOException failure) {
    String reason =
        failure instanceof FileSystemException refusal ? refusal.getReason() : failure.getMessage();
    return new InputException(
        "cannot write "
            + path
            + ": "
            + Objects.requireNonNullElse(reason, "it exists, or permission is denied"));
  }
}
