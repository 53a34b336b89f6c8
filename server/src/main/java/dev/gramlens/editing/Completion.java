package dev.gramlens.editing;

import dev.gramlens.comparison.model.Requirement;
import dev.gramlens.core.Code;
import dev.gramlens.core.Source;
import dev.gramlens.core.Span;
import dev.gramlens.notation.GrammarFile;
import dev.gramlens.workspace.Directives;
import dev.gramlens.workspace.Model;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What can be typed at a place. Each proposal takes the place of the {@code replaced} text. */
public record Completion(Span replaced, List<Proposal> proposals) {
  /** The patterns below are tried at each offset, so they see only so much of a line. */
  private static final int LOOK_BEHIND = 200;

  private static final Pattern ANTLR_WORD = Pattern.compile("[\\p{L}\\p{N}_]*$");
  private static final Pattern BISON_WORD = Pattern.compile("%?[\\w.-]*$");
  private static final Pattern PLAIN_WORD =
      Pattern.compile(
          "(<(\\p{L}[^<>]*)?|(?<!\\S)['\"][^'\"\\s]*|[\\p{L}\\p{N}_][\\p{L}\\p{N}_'-]*)?$");
  private static final Pattern COMMENT_WORD = Pattern.compile("(\\p{L}[\\p{L}\\p{N}_-]*)?$");
  private static final Pattern DIRECTIVE =
      Pattern.compile("[\\s/*#(;-]*+(gramlens:\\s*+(?:(\\w+)\\s.*)?)?");

  private static final String BISON_RULE_DIRECTIVES = "%empty %prec %dprec %merge";
  private static final String BISON_DECLARATIONS =
      "%token %type %nterm %start %left %right %nonassoc %precedence %union %code %define %expect"
          + " %expect-rr %glr-parser %locations %destructor %printer %param %parse-param %lex-param"
          + " %initial-action %require %skeleton %language %header";

  public static Completion at(Model model, GrammarFile file, int offset) {
    Source source = file.source();
    KnownNames names = new KnownNames(model, source.uri(), offset);
    List<Piece> pieces = Piece.in(file);
    Optional<Piece> around =
        pieces.stream()
            .filter(
                piece ->
                    piece.kind() != Piece.Kind.OTHER
                        && piece.kind() != Piece.Kind.KEYWORD
                        && piece.holds(offset))
            .findFirst();
    if (around.isPresent()) {
      return inside(around.get(), source, offset, names);
    }
    Span word = word(file, offset);
    List<Piece> before =
        pieces.stream()
            .filter(
                piece -> piece.span().end() <= word.start() && piece.kind() != Piece.Kind.COMMENT)
            .toList();
    return of(
        word,
        switch (file.notation()) {
          case ANTLR4, ANTLR3 -> AntlrProposals.after(before, names, file.notation());
          case BISON -> inBison(before, source.text(word), names);
          default -> Stream.concat(names.items(), names.of(Symbol.Kind.UNDEFINED));
        });
  }

  private static Completion of(Span replaced, Stream<Proposal> proposals) {
    return new Completion(replaced, proposals.distinct().toList());
  }

  private static Completion inside(Piece piece, Source source, int offset, KnownNames names) {
    if (piece.kind() == Piece.Kind.COMMENT) {
      Span word = ending(COMMENT_WORD, source, offset);
      int from = Math.max(piece.span().start(), offset - source.position(offset).character());
      return of(
          word,
          inComment(
              source.text(new Span(Math.min(from, word.start()), word.start())),
              source.text(word),
              names));
    }
    if (piece.kind() == Piece.Kind.LITERAL && !piece.text().contains("\n")) {
      // An opening quote may have paired with that of a later literal.
      boolean endsHere = piece.isClosed() && piece.span().end() == offset + 1;
      return of(new Span(piece.span().start(), endsHere ? offset + 1 : offset), names.literals());
    }
    return of(new Span(offset, offset), Stream.empty());
  }

  private static Stream<Proposal> inComment(String before, String word, KnownNames names) {
    Matcher directive = DIRECTIVE.matcher(before);
    if (!directive.matches()) {
      return Stream.empty();
    }
    if (directive.group(1) == null) {
      return Directives.VERBS.stream()
          .map(verb -> new Proposal("gramlens: " + verb, Proposal.Kind.SETTING))
          .filter(proposal -> proposal.text().startsWith(word));
    }
    Stream<String> settings =
        switch (Objects.requireNonNullElse(directive.group(2), "")) {
          case "" -> Directives.VERBS.stream();
          case "start" -> names.of(Symbol.Kind.RULE).map(Proposal::text);
          case "ignore" -> Stream.of(Code.values()).map(Code::id);
          case "require" -> Stream.of(Requirement.values()).map(Requirement::id);
          default -> Stream.empty();
        };
    return settings.map(text -> new Proposal(text, Proposal.Kind.SETTING));
  }

  private static Stream<Proposal> inBison(List<Piece> before, String word, KnownNames names) {
    boolean inRules = before.stream().anyMatch(piece -> piece.is("%%"));
    Stream<Proposal> directives =
        Proposal.words(
            Proposal.Kind.DIRECTIVE, inRules ? BISON_RULE_DIRECTIVES : BISON_DECLARATIONS);
    if (word.startsWith("%")) {
      return directives;
    }
    return switch (before.isEmpty() ? "" : before.get(before.size() - 1).text()) {
      case "%start" -> names.of(Symbol.Kind.RULE);
      case "%prec" -> Stream.concat(names.of(Symbol.Kind.TOKEN), names.literals());
      default ->
          Stream.of(names.items(), names.of(Symbol.Kind.UNDEFINED), directives)
              .flatMap(Function.identity());
    };
  }

  /** The word that is being typed, with a closing bracket or quote that the editor has added. */
  private static Span word(GrammarFile file, int offset) {
    String text = file.source().text();
    Span typed =
        ending(
            switch (file.notation()) {
              case ANTLR4, ANTLR3 -> ANTLR_WORD;
              case BISON -> BISON_WORD;
              default -> PLAIN_WORD;
            },
            file.source(),
            offset);
    boolean closed =
        typed.length() > 0
            && offset < text.length()
            && Set.of("<>", "''", "\"\"")
                .contains("" + text.charAt(typed.start()) + text.charAt(offset));
    return closed ? new Span(typed.start(), offset + 1) : typed;
  }

  private static Span ending(Pattern word, Source source, int offset) {
    Matcher found =
        word.matcher(source.text())
            .region(offset - Math.min(LOOK_BEHIND, source.position(offset).character()), offset);
    return new Span(found.find() ? found.start() : offset, offset);
  }
}
