package dev.gramlens.workspace;

import dev.gramlens.core.InputException;
import dev.gramlens.core.Limits;
import dev.gramlens.core.Words;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;

/** Turns a file's bytes into text, or says in one line why it cannot. */
public final class TextFiles {

  private TextFiles() {}

  /** Whether the path leads to a pipe, a socket or a device. */
  public static boolean isStream(Path path) {
    return Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path);
  }

  /** Reads any of the {@link Encodings}. */
  public static Decoded read(Path file) {
    if (Files.isDirectory(file)) {
      throw cannotRead(file, "it is a folder");
    }
    try (InputStream input = Files.newInputStream(file)) {
      return read(input, shown(file));
    } catch (NoSuchFileException missing) {
      throw cannotRead(file, "there is no such file");
    } catch (AccessDeniedException denied) {
      throw cannotRead(file, "permission denied");
    } catch (FileSystemException refused) {
      throw cannotRead(file, Objects.requireNonNullElse(refused.getReason(), "the system refused"));
    } catch (IOException failed) {
      throw cannotRead(file, String.valueOf(failed.getMessage()));
    }
  }

  /** Reads a stream to its end, calling it {@code name} in messages. */
  public static Decoded read(InputStream input, String name) throws IOException {
    byte[] bytes = input.readNBytes(Limits.FILE_BYTES + 1);
    if (bytes.length > Limits.FILE_BYTES) {
      throw tooLarge(name);
    }
    try {
      return Encodings.decode(bytes);
    } catch (InputException notText) {
      throw new InputException("cannot read " + name + ": " + notText.getMessage());
    }
  }

  static InputException tooLarge(String name) {
    return new InputException(
        "cannot read "
            + name
            + ": it is larger than the limit of "
            + (Limits.FILE_BYTES >> 20)
            + " MiB");
  }

  static InputException cannotRead(Path file, String reason) {
    return new InputException("cannot read " + shown(file) + ": " + reason);
  }

  private static String shown(Path file) {
    Path here = Path.of("").toAbsolutePath();
    boolean below = file.startsWith(here) && !file.equals(here) && here.getParent() != null;
    return Words.visible((below ? here.relativize(file) : file).toString());
  }
}
