package dev.gramlens.workspace;

import dev.gramlens.core.InputException;
import dev.gramlens.core.Source;
import dev.gramlens.core.Words;
import dev.gramlens.notation.GrammarFile;
import dev.gramlens.notation.Notation;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The open documents and the client's settings at one moment. Any thread may use it, for as long as
 * it likes. Files that are not open are read from disk when they are needed.
 */
public final class Snapshot {
  private final Texts texts;

  /** Where settings are read. An old revision is read with today's, so that both start alike. */
  private final Texts today;

  private final SettingsFile clientSettings;
  private final Memory memory;

  /** Whether settings and {@code gramlens:} comments count for the grammar with this URI. */
  private final Predicate<String> configurable;

  Snapshot(Texts texts, SettingsFile clientSettings, Memory memory) {
    this(texts, texts, clientSettings, memory, uri -> true);
  }

  private Snapshot(
      Texts texts,
      Texts today,
      SettingsFile clientSettings,
      Memory memory,
      Predicate<String> configurable) {
    this.configurable = configurable;
    this.texts = texts;
    this.today = today;
    this.clientSettings = clientSettings;
    this.memory = memory;
  }

  /** The same files, where no setting or {@code gramlens:} comment counts for any other grammar. */
  public Snapshot configuringOnly(String uri) {
    return new Snapshot(
        texts, today, clientSettings, memory, other -> Uris.key(other).equals(Uris.key(uri)));
  }

  public List<Document> documents() {
    return texts.documents();
  }

  public Optional<Document> document(String uri) {
    return texts.document(uri);
  }

  public Results results() {
    return memory.results();
  }

  /** Whether the file's notation is known. It need not exist. */
  public boolean isGrammar(String uri) {
    return notation(uri).isPresent();
  }

  /** The file alone, parsed. An {@link InputException} says why it cannot be read. */
  public GrammarFile file(GrammarRef ref) {
    if (ref.revision() != null) {
      return at(ref.revision(), ref).file(withoutRevision(ref));
    }
    Source source = seenBy(ref).texts.read(ref.uri());
    Notation notation =
        ref.notation() != null
            ? Notations.withId(ref.notation())
            : notation(ref.uri()).orElseThrow(() -> Notations.unknownFor(source));
    if (source.text().isBlank() && ref.text() == null && document(ref.uri()).isEmpty()) {
      throw TextFiles.cannotRead(Uris.path(ref.uri()).orElseThrow(), "it is empty");
    }
    return memory.parsed().read(source, notation);
  }

  /** The grammar that this file is the root of. */
  public Model model(GrammarRef ref) {
    if (ref.revision() != null) {
      return at(ref.revision(), ref).model(withoutRevision(ref));
    }
    return seenBy(ref).link(file(ref), ref.start());
  }

  /**
   * The same, for a question about its language. A part that only works in another grammar is
   * refused with that one's name.
   */
  public Model standalone(GrammarRef ref) {
    Model model = model(ref);
    if (ref.revision() == null && (!model.isSound() || model.grammar().rules().isEmpty())) {
      Model whole = contexts(ref.withStart(null)).get(0);
      if (whole.isSound() && !whole.source().uri().equals(model.source().uri())) {
        throw new InputException(
            Words.visible(model.source().fileName())
                + " is a part of "
                + Words.visible(whole.source().fileName())
                + " and cannot stand alone; name that grammar");
      }
    }
    return model;
  }

  /** The grammars in which to check a file: those that use it as a part, or else its own. */
  public List<Model> contexts(GrammarRef ref) {
    GrammarFile file = file(ref);
    // Its users must find this very version, and under this spelling of its URI.
    Snapshot view = with(file.source());
    List<Model> users =
        ref.start() != null
            ? List.of()
            : new Importers(view.texts, view::neighbours)
                .roots(file).stream()
                    .map(root -> view.link(root, null))
                    .filter(model -> model.file(file.source().uri()).isPresent())
                    .toList();
    List<Model> contexts = users.isEmpty() ? List.of(view.link(file, ref.start())) : users;
    if (ref.text() == null) {
      document(ref.uri())
          .ifPresent(
              document ->
                  memory
                      .dependencies()
                      .remember(
                          document,
                          contexts.stream()
                              .flatMap(
                                  model ->
                                      Stream.concat(
                                          model.fileNames().stream(), referenceFileNames(model)))
                              .collect(Collectors.toSet())));
    }
    return contexts;
  }

  /** The file's own grammar, and every one that imports it or takes its tokens, directly or not. */
  public List<Model> containing(String uri) {
    return new Importers(texts, this::neighbours)
        .withAllUsers(file(GrammarRef.of(uri))).stream().map(root -> link(root, null)).toList();
  }

  /** The text of a file, unparsed; nothing if it cannot be read. */
  public Optional<String> text(String uri) {
    return texts.tryRead(uri).map(Source::text);
  }

  /** What the client and the nearest {@code gramlens.json} say about a file. */
  public Settings settings(String uri) {
    if (!configurable.test(uri)) {
      return Settings.NONE;
    }
    Optional<Path> path = Uris.path(uri);
    return path.map(
            file ->
                clientSettings.of(file).overriddenBy(SettingsFile.nearest(today, file).of(file)))
        .orElse(clientSettings.general());
  }

  /** The grammar files in a folder and below it, sorted, without those that settings exclude. */
  public List<Path> grammarFiles(Path folder) {
    return search().below(folder);
  }

  public GrammarSearch search() {
    return new GrammarSearch(this, clientSettings);
  }

  Texts texts() {
    return texts;
  }

  private Stream<String> referenceFileNames(Model model) {
    return model.settings().reference().stream()
        .flatMap(
            uri -> {
              try {
                return Stream.concat(
                    Stream.of(Uris.nameKey(Uris.fileName(uri))),
                    model(GrammarRef.of(uri)).fileNames().stream());
              } catch (InputException unreadable) {
                return Stream.of(Uris.nameKey(Uris.fileName(uri)));
              }
            });
  }

  private Snapshot seenBy(GrammarRef ref) {
    return ref.text() == null ? this : with(new Source(ref.uri(), ref.text()));
  }

  private Snapshot with(Source source) {
    return new Snapshot(texts.with(source), today, clientSettings, memory, configurable);
  }

  /** Its files have the URIs of today's, so it must not share their caches. */
  private Snapshot at(String revision, GrammarRef ref) {
    if (ref.text() != null) {
      throw new InputException("give a grammar's 'text' or its 'revision', not both");
    }
    return new Snapshot(
        new Texts(Map.of(), Revision.of(revision, ref.uri(), texts.tree())),
        today,
        clientSettings,
        new Memory(),
        configurable);
  }

  private static GrammarRef withoutRevision(GrammarRef ref) {
    return new GrammarRef(ref.uri(), null, null, ref.start(), ref.notation());
  }

  private Optional<Notation> notation(String uri) {
    return settings(uri)
        .notation()
        .or(() -> Notation.ofFile(Uris.fileName(uri)))
        .or(() -> document(uri).flatMap(document -> Notations.ofLanguage(document.languageId())));
  }

  private Neighbourhood neighbours(String uri) {
    return new Neighbourhood(texts, settings(uri).importPaths(), memory.parsed());
  }

  private Model link(GrammarFile file, @Nullable String start) {
    String uri = file.source().uri();
    Neighbourhood neighbours = neighbours(uri);
    return new Model(
        memory.links().link(file, neighbours),
        neighbours,
        settings(uri),
        configurable.test(uri),
        start);
  }
}
