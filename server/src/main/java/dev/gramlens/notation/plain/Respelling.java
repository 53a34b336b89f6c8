package dev.gramlens.notation.plain;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Code;
import dev.gramlens.core.Finding;
import dev.gramlens.core.Severity;
import dev.gramlens.core.Span;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Rule;
import dev.gramlens.grammar.Terminal;
import dev.gramlens.grammar.Vocabulary;
import dev.gramlens.notation.GrammarFile;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Guesses how a textbook or BNF file was meant, given the terminals that it is expected to have. It
 * parts glued symbols, quotes the operators that are expected as terminals, writes ε for its
 * stand-ins, and takes the reader's own fixes. One mended slip can bring another to light.
 */
public final class Respelling {
  private static final int LONGEST_WORD = 60;

  /** They mean the empty word only where no such terminal is expected. */
  private static final Set<String> ALSO_FOR_EMPTY =
      Set.of(
          "e", "E", "λ", "Λ", "^", "_", "-", "#", "$", "&", "@", "nil", "null", "none", "nothing");

  private static final Set<String> FOR_BAR = Set.of("/", "\\mid", "¦");

  private final String text;
  private final Set<String> expected = new LinkedHashSet<>();
  private final Set<String> rules = new HashSet<>();
  private final Set<String> written = new HashSet<>();
  private final NavigableMap<Integer, Edit> edits = new TreeMap<>();

  private record Edit(Span span, String newText) {}

  private Respelling(GrammarFile file, Vocabulary reference) {
    text = file.source().text();
    reference.terminals().stream()
        .filter(terminal -> terminal.id() != Terminal.END)
        .flatMap(terminal -> Stream.of(terminal.literal(), terminal.name()))
        .filter(spelling -> !spelling.isEmpty())
        .forEach(expected::add);
    for (Rule rule : file.rules()) {
      rules.add(rule.name());
      rule.body().all(Expr.Literal.class).forEach(literal -> written.add(literal.text()));
    }
  }

  /** The file's text with one round of slips mended; the same text if there are none. */
  public static String of(GrammarFile file, List<Finding> findings, Vocabulary reference) {
    Respelling respelling = new Respelling(file, reference);
    if (!reference.isOverCharacters()) {
      BitSet comments = new BitSet();
      file.comments().forEach(comment -> comments.set(comment.start(), comment.end()));
      for (Rule rule : file.rules()) {
        Budget.checkpoint();
        respelling.respellWords(rule);
        respelling.quoteOperators(rule, comments);
      }
    }
    if (respelling.edits.isEmpty()) {
      findings.forEach(respelling::takeFix);
    }
    return respelling.edited();
  }

  private void respellWords(Rule rule) {
    Set<Span> alone =
        rule.body().all(Expr.Sequence.class).stream()
            .filter(alternative -> alternative.items().size() == 1)
            .map(alternative -> alternative.items().get(0).span())
            .collect(Collectors.toSet());
    for (Expr symbol : symbols(rule)) {
      String word = text.substring(symbol.span().start(), symbol.span().end());
      boolean isBareTerminal =
          symbol instanceof Expr.Name name
              ? name.name().equals(word) && !rules.contains(word)
              : symbol instanceof Expr.Literal literal && literal.text().equals(word);
      if (symbol instanceof Expr.Literal literal
          && literal.text().equals("ε")
          && !expected.contains("ε")) {
        edit(symbol.span(), "ε");
      }
      if (!isBareTerminal || expected.contains(word) || word.length() > LONGEST_WORD) {
        continue;
      }
      if (BareWords.mayMeanEmpty(word)
          || (alone.contains(symbol.span()) && ALSO_FOR_EMPTY.contains(word))) {
        edit(symbol.span(), "ε");
      } else if (FOR_BAR.contains(word)) {
        edit(symbol.span(), "|");
      } else {
        expected.stream()
            .filter(
                terminal ->
                    word.length() > 1
                        && terminal.equalsIgnoreCase(word)
                        && !rules.contains(terminal))
            .findFirst()
            .or(() -> parted(word))
            .ifPresent(meant -> edit(symbol.span(), meant));
      }
    }
  }

  /** The word as rules and expected terminals, each as long as the rest allows. */
  private Optional<String> parted(String word) {
    Map<Integer, String> restFrom = new HashMap<>(Map.of(word.length(), ""));
    for (int start = word.length() - 1; start >= 0; start--) {
      Budget.checkpoint();
      for (int end = word.length(); end > start; end--) {
        String symbol = word.substring(start, end);
        if (restFrom.containsKey(end) && (expected.contains(symbol) || rules.contains(symbol))) {
          restFrom.putIfAbsent(start, symbol + " " + restFrom.get(end));
        }
      }
    }
    return Optional.ofNullable(restFrom.get(0))
        .map(String::strip)
        .filter(meant -> !meant.equals(word));
  }

  /** An author who quotes a sign somewhere knows what it means without quotes. */
  private void quoteOperators(Rule rule, BitSet comments) {
    int from = rule.nameSpan().end();
    BitSet taken = comments.get(from, rule.span().end());
    symbols(rule)
        .forEach(symbol -> taken.set(symbol.span().start() - from, symbol.span().end() - from));
    Deque<Integer> open = new ArrayDeque<>();
    Set<Integer> operators = new TreeSet<>();
    for (int at = from; at < rule.span().end(); at++) {
      char sign = text.charAt(at);
      if (taken.get(at - from) || "()[]{}*+?".indexOf(sign) < 0) {
        continue;
      }
      operators.add(at);
      if (sign == '(') {
        open.push(at);
      } else if (sign == ')' && !open.isEmpty()) {
        int opener = open.pop();
        if (isRepeatedAt(at + 1)) {
          operators.removeAll(List.of(opener, at));
          taken.set(at + 1 - from);
        }
      }
    }
    for (int at : operators) {
      String sign = text.substring(at, at + 1);
      if (expected.contains(sign) && !written.contains(sign)) {
        edit(new Span(at, at + 1), "'" + sign + "'");
      }
    }
  }

  /** As after {@code ( + T )*}, and unlike in {@code (E)*F}. */
  private boolean isRepeatedAt(int at) {
    return at < text.length()
        && "*+?".indexOf(text.charAt(at)) >= 0
        && (at + 1 == text.length() || Character.isWhitespace(text.charAt(at + 1)));
  }

  private static List<Expr> symbols(Rule rule) {
    return rule.body().all(Expr.class).stream()
        .filter(
            part ->
                part instanceof Expr.Name
                    || part instanceof Expr.Literal
                    || part instanceof Expr.Characters)
        .toList();
  }

  /**
   * Quotes that the expected terminals have not called for are left out, as is an expected word.
   */
  private void takeFix(Finding finding) {
    for (Finding.Fix fix : finding.fixes().stream().limit(1).toList()) {
      Span span = fix.location().span();
      boolean quotes = finding.code() == Code.SYNTAX_ERROR && fix.newText().strip().startsWith("'");
      if (finding.severity() != Severity.HINT
          && !quotes
          && !expected.contains(text.substring(span.start(), span.end()))) {
        edit(span, fix.newText());
      }
    }
  }

  private void edit(Span span, String newText) {
    edits.putIfAbsent(span.start(), new Edit(span, newText));
  }

  /** Each new text is set apart by spaces. Of edits that overlap, the first is made. */
  private String edited() {
    StringBuilder result = new StringBuilder();
    int copied = 0;
    for (Edit edit : edits.values()) {
      if (edit.span().start() >= copied) {
        result.append(text, copied, edit.span().start());
        copied = edit.span().end();
        boolean touchesLeft =
            !result.isEmpty() && !Character.isWhitespace(result.charAt(result.length() - 1));
        boolean touchesRight =
            copied < text.length() && !Character.isWhitespace(text.charAt(copied));
        result
            .append(touchesLeft ? " " : "")
            .append(edit.newText())
            .append(touchesRight ? " " : "");
      }
    }
    return result.append(text, copied, text.length()).toString();
  }
}
