package dev.gramlens.notation.textbook;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Code;
import dev.gramlens.core.Finding;
import dev.gramlens.core.Location;
import dev.gramlens.core.Severity;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Rule;
import dev.gramlens.notation.plain.BareWords;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What other notations, or prose, would not take for a terminal: the end of a rule, a short
 * comment, and a range such as {@code 0 | ... | 9}.
 */
final class ForeignSigns {
  private static final Pattern DOTS = Pattern.compile("…|\\.{2,4}");
  private static final Pattern RANGE = Pattern.compile("\\[?(\\w)(?:-|–|…|\\.{2,3})(\\w)\\]?");
  private static final Pattern COMMENT = Pattern.compile("(?:#|//)(?:\\p{L}{3}.*)?");
  private static final Pattern WORD = Pattern.compile("\\p{L}{3}.*");

  private final Map<String, Set<Location>> bareUses;
  private final List<Finding> findings = new ArrayList<>();

  private ForeignSigns(Map<String, Set<Location>> bareUses) {
    this.bareUses = bareUses;
  }

  /** Each finding marks one of the bare terminals. */
  static List<Finding> in(List<Rule> definitions, Map<String, Set<Location>> bareUses) {
    ForeignSigns signs = new ForeignSigns(bareUses);
    signs.checkEnds(definitions, ";");
    signs.checkEnds(definitions, ".");
    for (Rule rule : definitions) {
      Budget.checkpoint();
      signs.checkComment(rule);
      signs.checkRanges(rule);
    }
    return signs.findings;
  }

  /** The sign ends a rule if it follows ε, or ends every rule and none of their other choices. */
  private void checkEnds(List<Rule> definitions, String sign) {
    List<Rule> ended =
        definitions.stream().filter(rule -> endsIn(last(rule.alternatives()), sign)).toList();
    boolean isHabit =
        ended.size() == definitions.size()
            && ended.size() > 1
            && ended.stream().anyMatch(rule -> rule.alternatives().size() > 1)
            && ended.stream()
                    .flatMap(rule -> rule.alternatives().stream())
                    .filter(alternative -> endsIn(alternative, sign))
                    .count()
                == ended.size();
    for (Rule rule : ended) {
      Expr.Sequence alternative = last(rule.alternatives());
      String before = withoutEnd(rule.source().text(alternative.span()), sign).strip();
      if (isHabit || EmptyWord.isUsual(before) || BareWords.mayMeanEmpty(before)) {
        Location word = rule.locate(last(alternative.items()));
        report(
            word,
            "this '"
                + sign
                + "' is read as text to match; a rule ends with its line, so delete or quote it",
            "Delete '" + sign + "'",
            withoutEnd(rule.source().text(word.span()), sign));
      }
    }
  }

  private boolean endsIn(Expr.Sequence alternative, String sign) {
    String word = alternative.items().isEmpty() ? "" : bareWord(last(alternative.items()));
    return word.endsWith(sign) && !DOTS.matcher(word).matches();
  }

  private static String withoutEnd(String text, String sign) {
    return text.endsWith(sign) ? text.substring(0, text.length() - sign.length()) : text;
  }

  /** A sign of a comment after a whole alternative, and then a word that stands nowhere else. */
  private void checkComment(Rule rule) {
    Expr.Sequence alternative = last(rule.alternatives());
    List<Expr> items = alternative.items();
    for (int at = 0; at < items.size(); at++) {
      String sign = bareWord(items.get(at));
      Location place = rule.locate(items.get(at));
      if (COMMENT.matcher(sign).matches() && place.span().start() > alternative.span().start()) {
        String word =
            sign.length() > 2 || at + 1 == items.size() ? sign : bareWord(items.get(at + 1));
        if ((sign.length() > 2 || WORD.matcher(word).matches())
            && bareUses.getOrDefault(word, Set.of()).size() == 1) {
          report(
              place,
              "'%s' and what follows are read as terminals; put two spaces before a short comment, or quote the terminal"
                  .formatted(sign),
              "Make it a comment",
              " " + sign);
          return;
        }
      }
    }
  }

  private void checkRanges(Rule rule) {
    List<Expr.Sequence> alternatives = rule.alternatives();
    for (int at = 0; at < alternatives.size(); at++) {
      Expr.Sequence alternative = alternatives.get(at);
      String text = rule.source().text(alternative.span());
      if (alternative.items().stream().anyMatch(item -> bareWord(item).isEmpty())) {
        continue;
      }
      Matcher range = RANGE.matcher(text.replaceAll(" ?(…|\\.{2,3}) ?", "$1"));
      if (range.matches()) {
        List<String> members = run(range.group(1), range.group(2));
        if (members.size() > 2) {
          reportRange(rule.locate(alternative), members);
        }
      } else if (at > 0 && DOTS.matcher(text).matches()) {
        String from = character(rule, at - 1);
        List<String> members = run(from, character(rule, at + 1));
        if (!from.isEmpty()) {
          reportRange(
              rule.locate(alternative),
              members.size() > 2 ? members.subList(1, members.size() - 1) : List.of());
        }
      }
    }
  }

  /** The letter or digit that the alternative is, with or without quotes; else nothing. */
  private static String character(Rule rule, int alternative) {
    String text =
        alternative < rule.alternatives().size()
            ? rule.source().text(rule.alternatives().get(alternative).span())
            : "";
    return text.matches("['\"]?\\w['\"]?") ? text.replaceAll("['\"]", "") : "";
  }

  /** The digits, or the letters of one case, from one to the other. */
  private static List<String> run(String from, String to) {
    return (from + to).matches("\\d\\d|[a-z]{2}|[A-Z]{2}")
        ? IntStream.rangeClosed(from.charAt(0), to.charAt(0)).mapToObj(Character::toString).toList()
        : List.of();
  }

  private void reportRange(Location place, List<String> members) {
    String message =
        "'%s' is read as text to match, not as a range; list each alternative, or quote it"
            .formatted(place.source().text(place.span()));
    if (members.isEmpty()) {
      findings.add(new Finding(Code.UNDEFINED_SYMBOL, Severity.WARNING, place, message));
      return;
    }
    // A bare capital could be a rule's name.
    report(
        place,
        message,
        "List the alternatives",
        members.stream()
            .map(member -> member.matches("[A-Z]") ? "'" + member + "'" : member)
            .collect(Collectors.joining(" | ")));
  }

  private void report(Location place, String message, String fixTitle, String newText) {
    findings.add(
        new Finding(Code.UNDEFINED_SYMBOL, Severity.WARNING, place, message)
            .withFix(fixTitle, place, newText));
  }

  /** The item's text if it is a bare terminal; else nothing. */
  private String bareWord(Expr item) {
    return item instanceof Expr.Name name && bareUses.containsKey(name.name()) ? name.name() : "";
  }

  private static <T> T last(List<T> list) {
    return list.get(list.size() - 1);
  }
}
