package dev.gramlens.cli;

import dev.gramlens.core.Words;
import dev.gramlens.service.Params;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options behind {@link Params}. */
final class SearchOptions {
  @Option(
      names = "--timeout",
      order = 80,
      paramLabel = "TIME",
      converter = Milliseconds.class,
      description = "Time allowed, in milliseconds or as 30s or 2m (default: 5s).")
  long timeoutMs = Params.DEFAULT_TIMEOUT_MS;

  @Option(
      names = "--seed",
      order = 81,
      paramLabel = "N",
      description = "Seed of all random choices (default: 0).")
  long seed;

  static final class Milliseconds implements ITypeConverter<Long> {
    private static final Pattern TIME = Pattern.compile("(\\d{1,12})(ms|s|m|)");

    @Override
    public Long convert(String text) {
      Matcher time = TIME.matcher(text);
      if (!time.matches()) {
        throw new TypeConversionException(
            "expected a time such as 500, 30s or 2m, not " + Words.quoted(text));
      }
      long amount = Long.parseLong(time.group(1));
      return switch (time.group(2)) {
        case "m" -> TimeUnit.MINUTES.toMillis(amount);
        case "s" -> TimeUnit.SECONDS.toMillis(amount);
        default -> amount;
      };
    }
  }
}
