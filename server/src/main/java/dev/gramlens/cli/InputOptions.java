package dev.gramlens.cli;

import static java.util.Objects.requireNonNull;

import dev.gramlens.core.InputException;
import dev.gramlens.core.Lazy;
import dev.gramlens.core.Location;
import dev.gramlens.core.Source;
import dev.gramlens.core.Span;
import dev.gramlens.service.ParseRequest;
import dev.gramlens.service.RangeJson;
import dev.gramlens.workspace.TextFiles;
import dev.gramlens.workspace.Uris;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * The arguments that give a grammar and an input for it: a file, standard input, text or tokens.
 */
final class InputOptions {
  private static final String STANDARD_INPUT = "<stdin>";

  @Parameters(index = "0", paramLabel = "GRAMMAR", description = "The grammar.")
  Path grammar = Path.of("");

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "INPUT",
      description = "A file, or - for standard input.")
  @Nullable Path file;

  @Option(
      names = "--text",
      order = 1,
      paramLabel = "TEXT",
      description = "The input itself, in place of a file.")
  @Nullable String text;

  @Option(
      names = "--tokens",
      order = 2,
      paramLabel = "LIST",
      description = "The input as names or literals of tokens, with spaces between them.")
  @Nullable String tokens;

  @Option(names = "--as-tokens", order = 3, description = "Read INPUT as such a list of tokens.")
  boolean asTokens;

  private final Lazy<Source> source = new Lazy<>(this::read);

  /** The input, under the name that messages give it. */
  Source source() {
    return source.get();
  }

  boolean namesTokens() {
    return asTokens || tokens != null;
  }

  ParseRequest.Parameters params(GrammarOptions grammars, SearchOptions search) {
    return new ParseRequest.Parameters(
        grammars.of(grammar), source().text(), null, namesTokens(), search.timeoutMs, search.seed);
  }

  Location locate(RangeJson range) {
    return source().at(new Span(source().offset(range.start()), source().offset(range.end())));
  }

  private Source read() {
    if (Stream.of(file, text, tokens).filter(Objects::nonNull).count() != 1) {
      throw new InputException(
          "give exactly one input: a file, - for standard input, --text or --tokens");
    }
    if (file == null) {
      return text == null
          ? new Source("<tokens>", requireNonNull(tokens))
          : new Source("<text>", text);
    }
    if (!file.toString().equals("-")) {
      return new Source(Uris.of(file), TextFiles.read(file).text());
    }
    try {
      return new Source(STANDARD_INPUT, TextFiles.read(System.in, STANDARD_INPUT).text());
    } catch (IOException failed) {
      throw new InputException("cannot read " + STANDARD_INPUT + ": " + failed.getMessage());
    }
  }
}
