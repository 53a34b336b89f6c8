package dev.gramlens.service;

import dev.gramlens.comparison.model.Requirement;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.core.Budget;
import dev.gramlens.core.InputException;
import dev.gramlens.core.Words;
import dev.gramlens.editing.Lens;
import dev.gramlens.workspace.GrammarRef;
import dev.gramlens.workspace.Model;
import dev.gramlens.workspace.Snapshot;
import dev.gramlens.workspace.Uris;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;

/** A comparison that an editor's command asks for, with its result as a short message. */
public final class EditorComparison {
  private static final int LONGEST_WITNESS = 200;
  private static final int MOST_ASSUMPTIONS = 2;

  private final CompareRequest.Parameters params;
  private final String grammar;
  private final String reference;

  private EditorComparison(
      Model model, GrammarRef other, Optional<Requirement> require, String otherName) {
    params =
        new CompareRequest.Parameters(
            GrammarRef.of(model.source().uri()),
            other,
            null,
            require.map(Requirement::id).orElse(null),
            null,
            false,
            null,
            null);
    grammar = fileName(model.source().uri());
    reference = otherName;
  }

  /**
   * With the given reference; without one, with the configured reference, as the settings require.
   */
  public static EditorComparison withReference(
      Snapshot snapshot, String uri, Optional<String> given) {
    Model model = snapshot.model(GrammarRef.of(uri));
    String other =
        given
            .or(() -> Lens.reference(model))
            .orElseThrow(
                () ->
                    new InputException(
                        fileName(uri)
                            + " has no reference; name one in a comment, as 'gramlens: reference"
                            + " PATH'"));
    GrammarRef ref = GrammarRef.of(other);
    Optional<String> start = Configured.sharedStart(model, () -> snapshot.model(ref));
    return new EditorComparison(
        model,
        ref.withStart(start.orElse(null)),
        model.settings().require().filter(require -> given.isEmpty()),
        "the reference " + fileName(other));
  }

  public static EditorComparison withHead(Snapshot snapshot, String uri) {
    return new EditorComparison(
        snapshot.model(GrammarRef.of(uri)),
        new GrammarRef(uri, null, "HEAD", null, null),
        Optional.empty(),
        "its version at HEAD");
  }

  CompareRequest.Parameters params() {
    return params;
  }

  public CompareRequest.Result run(Snapshot snapshot, Budget budget) {
    return new CompareRequest().call(snapshot, params, budget);
  }

  /** The verdict and its evidence on one line, since some editors show no more. */
  public String message(CompareRequest.Result result) {
    List<String> sentences = new ArrayList<>();
    CounterexampleJson example = result.counterexample();
    sentences.add(
        result.verdict() + ": " + (example == null ? claim(result) : witness(example)) + ".");
    if (example != null) {
      place(example).ifPresent(sentences::add);
    }
    List<String> assumptions = result.assumptions();
    assumptions.stream()
        .limit(MOST_ASSUMPTIONS)
        .forEach(assumption -> sentences.add("Note: " + assumption));
    if (assumptions.size() > MOST_ASSUMPTIONS) {
      sentences.add(
          "('gramlens compare' lists "
              + Words.count(assumptions.size() - MOST_ASSUMPTIONS, "more note")
              + ".)");
    }
    return inert(Words.visible(String.join(" ", sentences)));
  }

  private String claim(CompareRequest.Result result) {
    Integer checked = result.checkedUpToLength();
    return switch (result.verdict()) {
      case "equivalent" -> grammar + " and " + reference + " have the same sentences (proved)";
      case "included" ->
          grammar
              + " accepts "
              + (Requirement.SUBSET.id().equals(params.require()) ? "only" : "all")
              + " sentences of "
              + reference
              + " (proved)";
      default ->
          "neither a proof nor a counterexample was found for "
              + grammar
              + " and "
              + reference
              + (checked == null
                  ? ""
                  : "; no counterexample has up to " + Words.count(checked, "token"));
    };
  }

  private String witness(CounterexampleJson example) {
    String text = Objects.requireNonNullElse(example.text(), String.join(" ", example.tokens()));
    boolean own = example.acceptedBy().equals(Side.GRAMMAR.id());
    return (own ? grammar : reference)
        + " accepts "
        + (text.isEmpty() ? "the empty sentence" : "“" + Words.shorten(text, LONGEST_WITNESS) + "”")
        + ", which "
        + (own ? reference : grammar)
        + " rejects";
  }

  /** The first cause in the user's own grammar, else the first in the other one. */
  private Optional<String> place(CounterexampleJson example) {
    Predicate<CounterexampleJson.Cause> isOwn = cause -> cause.side().equals(Side.GRAMMAR.id());
    return example.locations().stream()
        .filter(isOwn)
        .findFirst()
        .or(() -> example.locations().stream().findFirst())
        .map(
            cause ->
                "See %s:%d:%d%s: %s."
                    .formatted(
                        fileName(cause.location().uri()),
                        cause.location().range().start().line() + 1,
                        cause.location().range().start().character() + 1,
                        isOwn.test(cause) || params.reference().revision() == null
                            ? ""
                            : " at HEAD",
                        cause.message()));
  }

  /** VS Code makes a link of {@code [label](scheme:target)} in a message, even to a command. */
  private static String inert(String message) {
    return message.replaceAll("\\]\\((?=\\p{Alpha}+:)", "] (");
  }

  private static String fileName(String uri) {
    return Words.visible(Uris.fileName(uri));
  }
}
