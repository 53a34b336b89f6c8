package dev.gramlens.grammar;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.core.Location;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.antlr.v4.runtime.misc.IntervalSet;

/** The terminals of a grammar, numbered from {@link Terminal#END}. */
public final class Vocabulary {
  private final List<Terminal> terminals;
  private final Map<String, Integer> byName;
  private final Map<String, Integer> byLiteral;

  /** The class of each range of characters, by the range's start. */
  private final NavigableMap<Integer, Terminal> classes = new TreeMap<>();

  private Vocabulary(Builder builder) {
    terminals = List.copyOf(builder.terminals);
    byName = new HashMap<>(builder.byName);
    byLiteral = new HashMap<>(builder.byLiteral);
    for (Terminal terminal : terminals) {
      terminal.characters().getIntervals().forEach(range -> classes.put(range.a, terminal));
    }
  }

  public List<Terminal> terminals() {
    return terminals;
  }

  public int size() {
    return terminals.size();
  }

  public Terminal get(int id) {
    return terminals.get(id);
  }

  public Optional<Terminal> named(String name) {
    return Optional.ofNullable(byName.get(name)).map(terminals::get);
  }

  /** Bison's strings, with their double quotes: each is one more name of a terminal. */
  public List<String> stringAliases() {
    return byName.keySet().stream().filter(name -> name.startsWith("\"")).sorted().toList();
  }

  public Optional<Terminal> withLiteral(String text) {
    return Optional.ofNullable(byLiteral.get(text)).map(terminals::get);
  }

  /** Whether the terminals are disjoint classes of characters, and not tokens. */
  public boolean isOverCharacters() {
    return !classes.isEmpty();
  }

  /** The code points of all classes. */
  public IntervalSet characters() {
    return CodePoints.union(
        terminals.stream()
            .flatMap(terminal -> terminal.characters().getIntervals().stream())
            .toList());
  }

  /** In a grammar over characters, the class that holds the code point. */
  public Optional<Terminal> containing(int codePoint) {
    return Optional.ofNullable(classes.floorEntry(codePoint))
        .map(Map.Entry::getValue)
        .filter(terminal -> terminal.characters().contains(codePoint));
  }

  /** In a grammar over characters, the classes that make up one of its sets, in order. */
  public Stream<Terminal> classesOf(IntervalSet set) {
    return set.getIntervals().stream()
        .flatMap(range -> classes.subMap(range.a, range.b + 1).values().stream())
        .mapToInt(Terminal::id)
        .distinct()
        .sorted()
        .mapToObj(terminals::get);
  }

  /** The terminal that a user means by a name, a literal or a quoted literal. */
  public Optional<Terminal> spelled(String spelling) {
    boolean quoted =
        spelling.length() > 2
            && "'\"".indexOf(spelling.charAt(0)) >= 0
            && spelling.endsWith(spelling.substring(0, 1));
    return named(spelling)
        .or(() -> withLiteral(spelling))
        .or(
            () ->
                quoted
                    ? withLiteral(spelling.substring(1, spelling.length() - 1))
                    : Optional.empty())
        .or(
            () ->
                terminals.stream()
                    .filter(terminal -> terminal.spelling().equals(spelling))
                    .findFirst())
        .or(
            () ->
                spelling.codePoints().count() == 1
                    ? containing(spelling.codePointAt(0))
                    : Optional.empty());
  }

  public List<String> spell(Ints word) {
    return word.stream().mapToObj(id -> get(id).spelling()).toList();
  }

  /** Collects terminals. Where a name or a literal is given twice, the first one keeps it. */
  public static final class Builder {
    private static final IntervalSet NO_CHARACTERS = new IntervalSet();

    private final List<Terminal> terminals = new ArrayList<>();
    private final Map<String, Integer> byName = new HashMap<>();
    private final Map<String, Integer> byLiteral = new HashMap<>();

    /** Starts with the end of input, which the grammar can mention as {@code endName}, if any. */
    public Builder(String endName) {
      add(
          Terminal.Kind.END_OF_INPUT,
          endName.isEmpty() ? "end of input" : endName,
          endName,
          "",
          Location.NOWHERE);
    }

    public int add(
        Terminal.Kind kind, String spelling, String name, String literal, Location location) {
      Budget.checkpoint();
      int id = terminals.size();
      terminals.add(new Terminal(id, kind, spelling, name, literal, NO_CHARACTERS, location));
      if (!name.isEmpty()) {
        byName.putIfAbsent(name, id);
      }
      if (!literal.isEmpty()) {
        byLiteral.putIfAbsent(literal, id);
      }
      return id;
    }

    /** Adds a class of characters, spelled as its most readable member. */
    public void addCharacters(IntervalSet characters) {
      terminals.add(Terminal.ofClass(terminals.size(), characters));
    }

    /** Makes one more name mean an existing terminal. */
    public void alias(String name, int id) {
      byName.putIfAbsent(name, id);
    }

    public boolean hasName(String name) {
      return byName.containsKey(name);
    }

    public boolean hasLiteral(String text) {
      return byLiteral.containsKey(text);
    }

    public Vocabulary build() {
      return new Vocabulary(this);
    }
  }
}
