package dev.gramlens.editing;

import dev.gramlens.core.Span;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.Terminal;
import dev.gramlens.grammar.Vocabulary;
import dev.gramlens.workspace.Model;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The names and literals of a grammar as proposals, spelled as its author spells them. */
final class KnownNames {
  private final Model model;
  private final NameIndex index;
  private final Predicate<Occurrence> isElsewhere;

  /** What is being typed at the offset is not yet a known name. */
  KnownNames(Model model, String uri, int offset) {
    this.model = model;
    index = NameIndex.of(model);
    isElsewhere =
        place -> !(place.location().isIn(uri) && place.span().contains(new Span(offset, offset)));
  }

  Stream<Proposal> of(Symbol.Kind... kinds) {
    return Stream.of(kinds)
        .flatMap(kind -> index.symbols().stream().filter(symbol -> symbol.kind() == kind))
        .flatMap(
            symbol ->
                written(symbol).filter(place -> place.role() != Occurrence.Role.ALIAS).limit(1))
        .map(place -> proposal(place, Proposal.Kind.valueOf(place.symbol().kind().name())));
  }

  /** With the literals that only a lexer rule has written so far. */
  Stream<Proposal> literals() {
    Grammar grammar = model.grammar();
    if (grammar.tool().isTopDown()) {
      return grammar.vocabulary().terminals().stream()
          .filter(
              token ->
                  !token.literal().isEmpty()
                      && (token.kind() == Terminal.Kind.DEFINED || isUsed(token)))
          .map(token -> new Proposal(token.display(), Proposal.Kind.LITERAL));
    }
    return Stream.concat(
        of(Symbol.Kind.LITERAL),
        index.symbols().stream()
            .flatMap(this::written)
            .filter(place -> place.role() == Occurrence.Role.ALIAS)
            .map(place -> proposal(place, Proposal.Kind.LITERAL)));
  }

  /** What the body of a parser rule can use. */
  Stream<Proposal> items() {
    Vocabulary vocabulary = model.grammar().vocabulary();
    return Stream.concat(
        of(Symbol.Kind.RULE, Symbol.Kind.TOKEN)
            .filter(
                name ->
                    vocabulary
                        .named(name.text())
                        .filter(token -> token.kind() == Terminal.Kind.HIDDEN)
                        .isEmpty()),
        literals());
  }

  private boolean isUsed(Terminal literal) {
    return written(new Symbol(Symbol.Kind.LITERAL, literal.literal())).findAny().isPresent();
  }

  private Stream<Occurrence> written(Symbol symbol) {
    return index.occurrences(symbol).stream().filter(isElsewhere);
  }

  private static Proposal proposal(Occurrence place, Proposal.Kind kind) {
    return new Proposal(place.location().source().text(place.span()), kind);
  }
}
