package dev.gramlens.refactoring;

import dev.gramlens.core.Span;
import dev.gramlens.notation.Declaration;
import dev.gramlens.notation.Notation;
import dev.gramlens.notation.Statement;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Takes names out of lists such as Bison's {@code %type <a> x y} and ANTLR 4's {@code tokens {X,
 * Y}}.
 */
final class DeclarationLists {
  private static final Set<Declaration.Kind> LISTED =
      EnumSet.of(Declaration.Kind.TOKEN, Declaration.Kind.NONTERMINAL, Declaration.Kind.MENTION);
  private static final Pattern TOKEN_CODE = Pattern.compile("(\\s+\\d\\w*)?");
  private static final Pattern SYMBOL_CODE = Pattern.compile("%(destructor|printer)");

  /** A name with its number and its alias. */
  private record Entry(Span span, boolean goes) {}

  private final Page page;
  private final Patch patch;
  private final Span whole;

  /** The statement's text without comments, from which offsets count. */
  private final String code;

  private DeclarationLists(Page page, Patch patch, Span whole) {
    this.page = page;
    this.patch = patch;
    this.whole = whole;
    code = page.code(whole.start(), whole.end());
  }

  static void remove(Set<String> names, Page page, Patch patch) {
    if (page.file().notation() == Notation.ANTLR3) {
      return;
    }
    for (Statement statement : page.file().statements()) {
      if (statement.rules().isEmpty()
          && statement.declarations().stream()
              .anyMatch(
                  declared ->
                      LISTED.contains(declared.kind()) && names.contains(declared.name()))) {
        DeclarationLists list = new DeclarationLists(page, patch, statement.span());
        list.prune(list.entries(statement, names));
      }
    }
  }

  private List<Entry> entries(Statement statement, Set<String> names) {
    List<Entry> entries = new ArrayList<>();
    for (Declaration declared : statement.declarations()) {
      Span span = declared.span().moved(-whole.start());
      if (LISTED.contains(declared.kind())) {
        Matcher number = TOKEN_CODE.matcher(code).region(span.end(), code.length());
        entries.add(
            new Entry(
                new Span(span.start(), number.lookingAt() ? number.end() : span.end()),
                names.contains(declared.name())));
      } else if (declared.kind() == Declaration.Kind.ALIAS) {
        Entry token = entries.remove(entries.size() - 1);
        entries.add(new Entry(token.span().through(span), token.goes()));
      }
    }
    return entries;
  }

  private void prune(List<Entry> entries) {
    // After the code of a %destructor, a tag is an entry of its own. Elsewhere it types what
    // follows.
    boolean tagsAreEntries = SYMBOL_CODE.matcher(code).lookingAt();
    if (entries.stream().allMatch(Entry::goes)
        && !(tagsAreEntries && code.indexOf('<', code.lastIndexOf('}')) >= 0)) {
      patch.removeLines(whole);
      return;
    }
    int lastKept =
        entries.stream()
            .filter(entry -> !entry.goes())
            .mapToInt(entry -> entry.span().start())
            .max()
            .orElse(0);
    for (int index = 0; index < entries.size(); index++) {
      Span span = entries.get(index).span();
      if (entries.get(index).goes()) {
        int tag = tagsAreEntries ? -1 : tagBefore(entries, index);
        boolean takesTag = tag >= 0 && allGoUpToNextTag(entries, index);
        cut(new Span(takesTag ? tag : span.start(), span.end()), span.start() > lastKept);
      }
    }
  }

  private int tagBefore(List<Entry> entries, int index) {
    int from = index == 0 ? 0 : entries.get(index - 1).span().end();
    int tag = code.substring(from, entries.get(index).span().start()).indexOf('<');
    return tag < 0 ? -1 : from + tag;
  }

  private boolean allGoUpToNextTag(List<Entry> entries, int first) {
    return IntStream.range(first + 1, entries.size())
        .takeWhile(index -> tagBefore(entries, index) < 0)
        .allMatch(index -> entries.get(index).goes());
  }

  /**
   * Deletes an entry with a comma, and the blanks after it or, at the end of the list, before it.
   */
  private void cut(Span entry, boolean atEnd) {
    int end = entry.end();
    int previous = code.substring(0, entry.start()).stripTrailing().length() - 1;
    if (code.substring(end).stripLeading().startsWith(",")) {
      end = code.indexOf(',', end) + 1;
    } else if (code.charAt(previous) == ',') {
      patch.replace(new Span(previous, previous + 1).moved(whole.start()), "");
    }
    Span span = new Span(entry.start(), end).moved(whole.start());
    patch.replace(page.ownLines(span).orElseGet(() -> page.withBlanks(span, atEnd)), "");
  }
}
