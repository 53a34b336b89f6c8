package dev.gramlens.workspace;

import dev.gramlens.core.Finding;
import dev.gramlens.core.Source;
import dev.gramlens.notation.GrammarFile;
import dev.gramlens.notation.Linked;
import dev.gramlens.notation.Neighbours;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The last linked grammar of each file. Linking is a function of the file and of what its {@link
 * Neighbours} answer, so the result is good for as long as the same questions get the same answers.
 */
final class Links {
  private static final int KEPT_CHARACTERS = 2 << 20;

  /** A file that a reader has looked for, whether it was found or not. */
  record Search(Source from, String path) {}

  /** A linked grammar, with what was looked for and what is doubtful in the text of its files. */
  record Link(Linked linked, List<Search> searches, List<Finding> suspectCharacters) {
    /** The {@link Uris#nameKey} of each file that could change it. */
    Set<String> fileNames() {
      return Stream.concat(
              Stream.of(linked.files().get(0).source().fileName()),
              searches.stream().map(Search::path))
          .map(path -> Uris.nameKey(path.substring(path.lastIndexOf('/') + 1)))
          .collect(Collectors.toSet());
    }
  }

  private record Entry(GrammarFile file, Link link, List<Predicate<Neighbours>> answers) {}

  private final Cache<String, Entry> entries =
      new Cache<>(KEPT_CHARACTERS, entry -> characters(entry.link().linked().files()));

  Link link(GrammarFile file, Neighbours neighbours) {
    String uri = file.source().uri();
    Optional<Entry> known =
        entries
            .get(uri)
            .filter(
                entry ->
                    entry.file().equals(file)
                        && entry.answers().stream().allMatch(same -> same.test(neighbours)));
    if (known.isPresent()) {
      return known.get().link();
    }
    Recorder recorder = new Recorder(neighbours);
    Linked linked = Readers.of(file.notation()).link(file, recorder);
    Link link =
        new Link(
            linked,
            List.copyOf(recorder.searches),
            linked.files().stream().flatMap(part -> SuspectCharacters.in(part).stream()).toList());
    entries.put(uri, new Entry(file, link, recorder.answers));
    return link;
  }

  static long characters(List<GrammarFile> files) {
    return files.stream().mapToLong(file -> file.source().text().length()).sum();
  }

  private static final class Recorder implements Neighbours {
    private final Neighbours neighbours;
    private final List<Predicate<Neighbours>> answers = new ArrayList<>();
    private final Set<Search> searches = new LinkedHashSet<>();

    Recorder(Neighbours neighbours) {
      this.neighbours = neighbours;
    }

    @Override
    public List<String> find(Source from, String relativePath) {
      searches.add(new Search(from, relativePath));
      return ask(others -> others.find(from, relativePath));
    }

    @Override
    public Optional<GrammarFile> read(String uri) {
      return ask(others -> others.read(uri));
    }

    @Override
    public Optional<String> text(String uri) {
      return ask(others -> others.text(uri));
    }

    private <T> T ask(Function<Neighbours, T> question) {
      T answer = question.apply(neighbours);
      answers.add(others -> answer.equals(question.apply(others)));
      return answer;
    }
  }
}
