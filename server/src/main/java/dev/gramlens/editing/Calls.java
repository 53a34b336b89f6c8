package dev.gramlens.editing;

import dev.gramlens.core.Location;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Which rules use which: a rule calls the rules and tokens in its body. */
public final class Calls {
  /** The other end of some calls, and where they are written in the caller. */
  public record Call(Heading other, List<Location> places) {}

  private Calls() {}

  /** What stands for the target in a hierarchy: its first definition in each file. */
  public static List<Heading> roots(Target target) {
    Set<String> files = new HashSet<>();
    return target.definitions().stream()
        .filter(Calls::isCallable)
        .filter(definition -> files.add(definition.location().source().uri()))
        .map(Calls::heading)
        .toList();
  }

  public static List<Call> incoming(Target callee) {
    return grouped(callee.occurrences().stream(), use -> use.owner().map(Heading::of));
  }

  public static List<Call> outgoing(Target caller) {
    String uri = caller.place().location().source().uri();
    String name = caller.symbol().name();
    return grouped(
        NameIndex.of(caller.contexts().get(0)).in(uri).stream()
            .filter(use -> use.owner().filter(rule -> rule.name().equals(name)).isPresent()),
        use ->
            caller.definitions(use.symbol()).stream()
                .filter(Calls::isCallable)
                .findFirst()
                .map(Calls::heading));
  }

  private static List<Call> grouped(
      Stream<Occurrence> places, Function<Occurrence, Optional<Heading>> otherEnd) {
    Map<Heading, List<Location>> calls = new LinkedHashMap<>();
    places
        .filter(Occurrence::isUse)
        .forEachOrdered(
            use ->
                otherEnd
                    .apply(use)
                    .ifPresent(
                        other ->
                            calls
                                .computeIfAbsent(other, first -> new ArrayList<>())
                                .add(use.location())));
    return calls.entrySet().stream()
        .map(call -> new Call(call.getKey(), List.copyOf(call.getValue())))
        .toList();
  }

  private static boolean isCallable(Occurrence definition) {
    Symbol.Kind kind = definition.symbol().kind();
    return kind == Symbol.Kind.RULE || kind == Symbol.Kind.TOKEN || kind == Symbol.Kind.FRAGMENT;
  }

  private static Heading heading(Occurrence definition) {
    return definition
        .owner()
        .map(Heading::of)
        .orElseGet(() -> Heading.declaring(definition.symbol(), definition.location()));
  }
}
