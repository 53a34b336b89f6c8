package dev.gramlens.workspace;

import dev.gramlens.comparison.model.Requirement;
import dev.gramlens.core.Code;
import dev.gramlens.core.Finding;
import dev.gramlens.core.InputException;
import dev.gramlens.core.Lazy;
import dev.gramlens.core.Location;
import dev.gramlens.core.Severity;
import dev.gramlens.core.Span;
import dev.gramlens.core.Typos;
import dev.gramlens.core.Words;
import dev.gramlens.notation.GrammarFile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The settings in a file's own comments: lines that start with {@code gramlens:}. */
public final class Directives {
  private static final String MARKER = "gramlens:";
  public static final List<String> VERBS = List.of("start", "reference", "require", "ignore");
  private static final Pattern LINE =
      Pattern.compile("^[ \\t/*#(;-]*+(" + MARKER + ")(.*)", Pattern.MULTILINE);

  /** What ends a directive before its line does: the end of the comment, or a reason. */
  private static final Pattern END = Pattern.compile("\\*[/)]|\\s--(\\s|$)");

  private static final Pattern WORD = Pattern.compile("[^\\s,]+");

  private final GrammarFile file;
  private final Map<String, Location> start = new LinkedHashMap<>();
  private final List<Location> startNames = new ArrayList<>();
  private final Lazy<NavigableMap<Integer, Span>> rulesByEnd = new Lazy<>(this::findRules);

  /** For each code, where the stretches in which it is ignored start and end. */
  private final Map<Code, NavigableMap<Integer, Integer>> ignored = new EnumMap<>(Code.class);

  private final List<Finding> problems = new ArrayList<>();
  private Optional<String> reference = Optional.empty();
  private Optional<Location> referencePlace = Optional.empty();
  private Optional<Requirement> require = Optional.empty();

  private Directives(GrammarFile file) {
    this.file = file;
  }

  public static Directives of(GrammarFile file) {
    Directives directives = new Directives(file);
    if (file.source().text().contains(MARKER)) {
      file.comments().forEach(directives::readComment);
    }
    return directives;
  }

  /** Shadowing has two sides, and comments on either silence it. */
  public boolean ignores(Finding finding) {
    return ignores(finding.code(), finding.location())
        || (finding.code() == Code.SHADOWED_TOKEN
            && !finding.related().isEmpty()
            && finding.related().stream()
                .map(Finding.Related::location)
                .allMatch(
                    rival ->
                        rival.isIn(file.source().uri()) && ignores(Code.SHADOWED_TOKEN, rival)));
  }

  private boolean ignores(Code code, Location place) {
    int at = place.span().start();
    NavigableMap<Integer, Integer> scopes =
        ignored.getOrDefault(code, Collections.emptyNavigableMap());
    // Rules do not overlap, and only the first stretch can be the whole file.
    return Stream.of(scopes.firstEntry(), scopes.floorEntry(at))
        .anyMatch(scope -> scope != null && scope.getKey() <= at && at <= scope.getValue());
  }

  public boolean ignoresEverywhere(Code code) {
    return ignored.getOrDefault(code, Collections.emptyNavigableMap()).getOrDefault(0, -1)
        == file.source().text().length();
  }

  /** What is wrong with the comments, given the rules of the whole grammar. */
  public List<Finding> problems(Set<String> rules) {
    List<Finding> all = new ArrayList<>(problems);
    start.forEach(
        (rule, place) -> {
          if (!rules.contains(rule)) {
            all.add(
                problem(
                    place,
                    "there is no rule "
                        + Words.quoted(rule)
                        + " to start from"
                        + Typos.suggestion(rule, rules)));
          }
        });
    return all;
  }

  /** Each name after a {@code start}. */
  public List<Location> startNames() {
    return List.copyOf(startNames);
  }

  /** The comment that names the reference. */
  public Optional<Location> referencePlace() {
    return referencePlace;
  }

  Settings settings() {
    return Settings.of(List.copyOf(start.keySet()), reference, require);
  }

  private void readComment(Span comment) {
    Matcher line = LINE.matcher(file.source().text()).region(comment.start(), comment.end());
    while (line.find()) {
      String rest = END.split(line.group(2), 2)[0].stripTrailing();
      Location place = file.source().at(new Span(line.start(1), line.start(2) + rest.length()));
      String[] verbAndArgument = rest.strip().split("\\s+", 2);
      read(verbAndArgument[0], verbAndArgument.length > 1 ? verbAndArgument[1] : "", place);
    }
  }

  private void read(String verb, String argument, Location place) {
    List<String> words = WORD.matcher(argument).results().map(MatchResult::group).toList();
    if (!VERBS.contains(verb) || words.isEmpty()) {
      problems.add(
          problem(
              place,
              "after 'gramlens:' write 'start RULE...', 'reference PATH', 'require RELATION' or"
                  + " 'ignore CODE...'"));
    } else if (verb.equals("start")) {
      words.forEach(rule -> start.putIfAbsent(rule, place));
      int offset = place.span().end() - argument.length();
      WORD.matcher(argument)
          .results()
          .forEach(
              word ->
                  startNames.add(
                      file.source().at(new Span(word.start(), word.end()).moved(offset))));
    } else if (verb.equals("reference")) {
      reference =
          Uris.folder(file.source().uri())
              .flatMap(folder -> Uris.resolve(folder, argument))
              .map(Uris::of);
      referencePlace = Optional.of(place);
    } else if (verb.equals("require")) {
      try {
        require = Optional.of(SettingsReader.requirement(argument));
      } catch (InputException unknown) {
        problems.add(problem(place, unknown.getMessage()));
      }
    } else {
      ignore(words, place);
    }
  }

  private void ignore(List<String> ids, Location place) {
    NavigableMap<Integer, Span> rules = rulesByEnd.get();
    int at = place.span().start();
    Optional<Span> scope =
        rules.isEmpty() || at < rules.firstEntry().getValue().start()
            ? Optional.of(new Span(0, file.source().text().length()))
            : Optional.ofNullable(rules.higherEntry(at)).map(Map.Entry::getValue);
    if (scope.isEmpty()) {
      problems.add(
          problem(
              place, "no rule follows this comment; put it above the rule that it is meant for"));
      return;
    }
    for (String id : ids) {
      try {
        ignored
            .computeIfAbsent(SettingsReader.code(id), code -> new TreeMap<>())
            .merge(scope.get().start(), scope.get().end(), Math::max);
      } catch (InputException unknown) {
        problems.add(problem(place, unknown.getMessage()));
      }
    }
  }

  private NavigableMap<Integer, Span> findRules() {
    NavigableMap<Integer, Span> rules = new TreeMap<>();
    file.rules().forEach(rule -> rules.putIfAbsent(rule.span().end(), rule.span()));
    return rules;
  }

  private static Finding problem(Location place, String message) {
    return new Finding(Code.INVALID_SETTING, Severity.WARNING, place, message);
  }
}
