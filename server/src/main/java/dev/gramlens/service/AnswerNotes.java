package dev.gramlens.service;

import dev.gramlens.comparison.model.Both;
import dev.gramlens.core.Words;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Rule;
import dev.gramlens.workspace.Model;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** What a teacher should know of how one answer was read. */
record AnswerNotes(Model reference, Model answer) {
  private static final Pattern THE_GRAMMAR = Pattern.compile("\\b([Tt]he) grammar\\b");

  /** A comparison calls the answer "the grammar". */
  static String reworded(String message) {
    return THE_GRAMMAR.matcher(message).replaceAll("$1 answer");
  }

  /** With the assumptions of its comparison, as far as they concern this answer. */
  List<String> all(List<String> assumptions, boolean differs) {
    List<String> notes = new ArrayList<>(Doubts.of(answer));
    Set<String> known = new HashSet<>(notes);
    known.addAll(Doubts.of(reference));
    known.addAll(EntryNotes.of(new Both<>(answer, reference)));
    // The advice to pair tokens is for two grammars, not for a class.
    assumptions.stream()
        .filter(note -> !known.contains(note) && !note.contains("--token-map"))
        .map(AnswerNotes::reworded)
        .forEach(notes::add);
    answer.files().stream()
        .skip(1)
        .forEach(
            part -> notes.add("It also reads " + Words.visible(part.source().fileName()) + "."));
    onStart(differs).ifPresent(notes::add);
    return notes.stream().distinct().toList();
  }

  private Optional<String> onStart(boolean differs) {
    String start = Words.quoted(answer.start());
    if (answer.source().text().contains("gramlens:")) {
      return Optional.of(
          "Its 'gramlens:' comments are ignored; it was graded from the rule " + start + ".");
    }
    if (!differs || answer.isStartRequested()) {
      return Optional.empty();
    }
    if (reference.isStartRequested()) {
      return Optional.of(
          "It has no rule %s, so it was graded from %s."
              .formatted(Words.quoted(reference.start()), start));
    }
    return likelierStart()
        .map(
            other ->
                "It was graded from the rule %s, but may be meant to start from %s; %s."
                    .formatted(
                        start,
                        Words.quoted(other),
                        other.equals(reference.start())
                            ? "with --start " + other + ", each answer that has this rule does"
                            : "if so, move that rule to the top and grade again"));
  }

  /** If another rule uses the start rule: the reference's start rule, or one that no other uses. */
  private Optional<String> likelierStart() {
    Set<String> used = new HashSet<>();
    for (Rule rule : answer.grammar().rules()) {
      rule.body().all(Expr.Name.class).stream()
          .map(Expr.Name::name)
          .filter(name -> !name.equals(rule.name()))
          .forEach(used::add);
    }
    if (!used.contains(answer.start()) || answer.start().equals(reference.start())) {
      return Optional.empty();
    }
    return answer
        .grammar()
        .rule(reference.start())
        .or(
            () ->
                answer.grammar().rules().stream()
                    .filter(rule -> !used.contains(rule.name()))
                    .findFirst())
        .map(Rule::name);
  }
}
