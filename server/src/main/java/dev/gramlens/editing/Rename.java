package dev.gramlens.editing;

import dev.gramlens.checks.Labels;
import dev.gramlens.core.InputException;
import dev.gramlens.core.Location;
import dev.gramlens.core.Source;
import dev.gramlens.core.Span;
import dev.gramlens.core.Words;
import dev.gramlens.editing.Occurrence.Role;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Rule;
import dev.gramlens.grammar.Tool;
import dev.gramlens.notation.GrammarFile;
import dev.gramlens.notation.antlr.ReservedNames;
import dev.gramlens.refactoring.Replacement;
import dev.gramlens.workspace.Model;
import dev.gramlens.workspace.Readers;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Gives a symbol another name in all files, or says why not with an {@link InputException}.
 *
 * <p>No notation's rules for names are repeated here. Each changed file is read again, and must
 * have the same symbols in the same order, with the new name at just the changed places.
 */
public final class Rename {
  private static final Set<String> BISON_WORDS = Set.of("error", "YYEOF", "YYerror", "YYUNDEF");

  /** The text to put at each of the places. */
  public record Edits(List<Location> places, String newText) {}

  private final Target target;
  private final List<Occurrence> places;

  /** Refuses a symbol that cannot be renamed to anything. */
  public Rename(Target target) {
    this.target = target;
    if (target.symbol().kind() == Symbol.Kind.LITERAL) {
      throw refusal(
          "it is a terminal that stands for its own text, so that would change the language");
    }
    if (target.place().role() == Role.ALIAS) {
      throw refusal("this is its literal; rename it where its name is written");
    }
    places = target.occurrences().stream().filter(place -> place.role() != Role.ALIAS).toList();
    if (places.stream().allMatch(Occurrence::isUse)) {
      throw refusal("no grammar file defines it");
    }
    if (tool() != Tool.NONE) {
      rules().forEach(this::refuseIfCodeRefersToIt);
    }
  }

  private void refuseIfCodeRefersToIt(Rule rule) {
    Optional<Location> code = CodeReferences.to(name(), rule);
    if (code.isPresent()) {
      throw refusal(
          "the code at %s refers to it as %s; give it a label there, and use that in the code"
              .formatted(shown(code.get()), Words.quoted(code.get().excerpt())));
    }
  }

  /** The text that the user edits. */
  public Location subject() {
    return target.place().bareName();
  }

  public Edits to(String typed) {
    String stripped = typed.strip();
    boolean inBrackets = !subject().equals(target.place().location());
    String newName =
        inBrackets && Occurrence.isBracketed(stripped)
            ? stripped.substring(1, stripped.length() - 1).strip()
            : stripped;
    if (newName.isEmpty()) {
      throw refusal("the new name is empty");
    }
    if (newName.equals(written(target.place()))) {
      return new Edits(List.of(), newName);
    }
    refuseReserved(newName);
    refuseClash(newName);
    files().forEach(file -> refuseMisreading(file, newName));
    return new Edits(places.stream().map(Occurrence::bareName).toList(), newName);
  }

  private void refuseReserved(String newName) {
    boolean antlr = tool().isTopDown();
    if (antlr
        ? ReservedNames.contains(newName)
        : tool() == Tool.YACC && BISON_WORDS.contains(newName)) {
      throw refusal(Words.quoted(newName) + " is reserved by " + (antlr ? "ANTLR" : "Bison"));
    }
    boolean capital = Character.isUpperCase(name().charAt(0));
    boolean caseDecides =
        antlr
            && target.symbol().kind() != Symbol.Kind.MODE
            && target.symbol().kind() != Symbol.Kind.CHANNEL;
    if (caseDecides
        && Character.isLetter(newName.charAt(0))
        && capital != Character.isUpperCase(newName.charAt(0))) {
      throw refusal(
          Words.quoted(newName)
              + (capital
                  ? " would make it a parser rule; start the name with a capital letter"
                  : " would make it a token; start the name with a small letter"));
    }
  }

  private void refuseClash(String newName) {
    for (Model model : target.sharers()) {
      Optional<String> clash = symbolNamed(newName, model).or(() -> labelAgainst(newName, model));
      if (clash.isPresent()) {
        throw refusal(Words.quoted(newName) + " " + clash.get());
      }
    }
  }

  private static Optional<String> symbolNamed(String name, Model model) {
    NameIndex index = NameIndex.of(model);
    return model.files().stream()
        .flatMap(file -> index.in(file.source().uri()).stream())
        .filter(other -> written(other).equals(name))
        .min(Comparator.comparing(Occurrence::role))
        .map(other -> "is already in use at " + shown(other.location()))
        .or(
            () ->
                model
                    .grammar()
                    .vocabulary()
                    .named(name)
                    .map(token -> "is already in use for a token"));
  }

  private static Optional<String> labelAgainst(String name, Model model) {
    for (Rule rule : model.files().stream().flatMap(file -> file.rules().stream()).toList()) {
      for (Expr.Note note : rule.body().all(Expr.Note.class)) {
        if (note.isLabel() && note.argument().equals(name)) {
          return Optional.of("is already in use at " + shown(rule.locate(note)));
        }
        if (note.isLabel() && Labels.ruleNameTakenBy(note).equals(name)) {
          return Optional.of(
              "would clash with the label '"
                  + note.argument()
                  + "' at "
                  + shown(rule.locate(note)));
        }
      }
    }
    return Optional.empty();
  }

  private void refuseMisreading(GrammarFile file, String newName) {
    Source source = file.source();
    Set<Span> changed =
        places.stream()
            .filter(place -> place.location().isIn(source.uri()))
            .map(place -> place.bareName().span())
            .collect(Collectors.toSet());
    if (changed.isEmpty()) {
      return;
    }
    List<Occurrence> before = Mentions.in(file);
    List<String> expected =
        before.stream()
            .map(place -> changed.contains(place.bareName().span()) ? newName : written(place))
            .toList();
    GrammarFile reread =
        Readers.of(file.notation())
            .read(new Source(source.uri(), replaced(source.text(), changed, newName)), file);
    List<Occurrence> after = Mentions.in(reread);
    if (!after.stream().map(Rename::written).toList().equals(expected)
        || !kinds(after).equals(kinds(before))
        || reread.findings().size() > file.findings().size()) {
      throw refusal(Words.quoted(newName) + " is not a name in " + file.notation().title());
    }
  }

  private static String replaced(String text, Set<Span> spans, String newText) {
    return Replacement.apply(
        text,
        spans.stream()
            .sorted(Comparator.comparingInt(Span::start))
            .map(span -> new Replacement(span, newText))
            .toList());
  }

  private Stream<GrammarFile> files() {
    Set<String> seen = new HashSet<>();
    return target.sharers().stream()
        .flatMap(model -> model.files().stream())
        .filter(file -> seen.add(file.source().uri()));
  }

  /** The definitions in which the name stands, each once. */
  private Stream<Rule> rules() {
    Set<Location> seen = new HashSet<>();
    return places.stream()
        .flatMap(place -> place.owner().stream())
        .filter(rule -> seen.add(rule.location()));
  }

  private Tool tool() {
    return target.contexts().get(0).grammar().tool();
  }

  private String name() {
    return target.symbol().name();
  }

  private InputException refusal(String reason) {
    return new InputException("cannot rename " + Words.quoted(name()) + ": " + reason);
  }

  private static List<Symbol.Kind> kinds(List<Occurrence> mentions) {
    return mentions.stream().map(mention -> mention.symbol().kind()).toList();
  }

  private static String written(Occurrence place) {
    return place.location().source().text(place.bareName().span());
  }

  private static String shown(Location place) {
    return Words.visible(place.source().fileName()) + ":" + (place.start().line() + 1);
  }
}
