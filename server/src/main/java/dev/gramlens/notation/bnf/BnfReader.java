package dev.gramlens.notation.bnf;

import dev.gramlens.core.Source;
import dev.gramlens.core.Span;
import dev.gramlens.notation.Declaration;
import dev.gramlens.notation.Draft;
import dev.gramlens.notation.GrammarFile;
import dev.gramlens.notation.Linked;
import dev.gramlens.notation.Neighbours;
import dev.gramlens.notation.NextMatch;
import dev.gramlens.notation.Notation;
import dev.gramlens.notation.Reader;
import dev.gramlens.notation.StatementCache;
import dev.gramlens.notation.plain.BodyParser;
import dev.gramlens.notation.plain.Lexeme;
import dev.gramlens.notation.plain.Lexeme.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads one dialect of BNF, or for {@link Notation#EBNF} the one that the content shows. */
public final class BnfReader implements Reader {
  private static final Pattern SAYS_EMPTY =
      Pattern.compile("(?i)\\b(?:empty|nothing|epsilon)\\b|ε|gramlens:");

  private static final Pattern LINE_END = Pattern.compile("[\\r\\n]");

  private final Notation notation;

  public BnfReader(Notation notation) {
    this.notation = notation;
  }

  @Override
  public GrammarFile read(Source source, @Nullable GrammarFile previous) {
    Style style = StyleDetector.detect(source.text(), notation);
    Declaration dialect =
        new Declaration(
            Declaration.Kind.DIALECT, style.dialect().id(), style.description(), new Span(0, 0));
    BnfScanner scanner = new BnfScanner(source.text(), style);
    List<List<Lexeme>> rules = RuleSplitter.split(scanner.scan(), source.text());
    String signature = style + " " + scanner.sawUnclosedComment() + "\n";
    boolean scansAlike =
        previous != null
            && previous.content().startsWith(signature)
            && !scanner.sawUnclosedComment();
    StatementCache statements = new StatementCache(source, scansAlike ? previous : null);
    statements.add(
        dialect.span(),
        draft -> draft.declare(dialect.kind(), dialect.name(), dialect.value(), dialect.span()));
    StringBuilder content = new StringBuilder(signature);
    NavigableMap<Integer, Span> comments = new TreeMap<>();
    scanner.comments().forEach(comment -> comments.put(comment.start(), comment));
    NextMatch nextLineEnd = new NextMatch(LINE_END, source.text());
    for (List<Lexeme> written : rules) {
      List<Lexeme> rule =
          withProse(BareTerminals.resolve(written, style), comments, nextLineEnd, source);
      statements.add(
          rule.get(0).span().through(rule.get(rule.size() - 1).span()),
          draft -> define(rule, style, draft));
      rule.forEach(
          lexeme -> content.append(lexeme.kind()).append(source.text(lexeme.span())).append(' '));
      content.append('\n');
    }
    return statements.file(notation, scanner.comments(), content.toString());
  }

  @Override
  public Linked link(GrammarFile file, Neighbours neighbours) {
    return BnfLinker.link(file);
  }

  /** A body that is only a comment describes its language in words, which is not the empty word. */
  private static List<Lexeme> withProse(
      List<Lexeme> rule,
      NavigableMap<Integer, Span> comments,
      NextMatch nextLineEnd,
      Source source) {
    boolean ended = rule.size() == 3 && rule.get(2).kind() == Kind.END;
    if (!RuleSplitter.hasHead(rule) || !(ended || rule.size() == 2)) {
      return rule;
    }
    int from = rule.get(1).span().end();
    int to = ended ? rule.get(2).span().start() : nextLineEnd.from(from);
    List<Lexeme> described = new ArrayList<>(rule);
    comments.subMap(from, to).values().stream()
        .limit(1)
        .filter(comment -> !SAYS_EMPTY.matcher(source.text(comment)).find())
        .forEach(
            comment -> described.add(2, new Lexeme(Kind.UNKNOWN, source.text(comment), comment)));
    return described;
  }

  private static void define(List<Lexeme> rule, Style style, Draft draft) {
    String reading = " (read as " + style.dialect().title();
    Lexeme first = rule.get(0);
    if (RuleSplitter.hasHead(rule)) {
      boolean ended = rule.get(rule.size() - 1).kind() == Kind.END;
      List<Lexeme> withoutEnd = ended ? rule.subList(0, rule.size() - 1) : rule;
      BodyParser.define(withoutEnd, draft, reading + AbnfSigns.remark(rule) + ")");
      AbnfSigns.report(rule, draft);
      if (style.isBare()) {
        BracketSlips.reportBare(withoutEnd, draft);
      }
      return;
    }
    String example = (style.isAngle() ? "<name> " : "name ") + style.arrow() + " ...";
    draft.error(
        first.span(),
        (first.kind() == Kind.FAULT
                ? first.text()
                : "a rule must start here; write '" + example + "', or make this text a comment")
            + reading
            + ")");
    if (first.kind() == Kind.NAME) {
      draft.defineBroken(
          first.text(), first.span(), Set.of(), BodyParser.mentions(rule.subList(1, rule.size())));
    }
  }
}
