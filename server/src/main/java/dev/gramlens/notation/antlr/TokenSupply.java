package dev.gramlens.notation.antlr;

import dev.gramlens.core.Finding;
import dev.gramlens.core.Words;
import dev.gramlens.notation.Declaration;
import dev.gramlens.notation.Declaration.Kind;
import dev.gramlens.notation.GrammarFile;
import dev.gramlens.notation.Neighbours;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a grammar's {@code tokenVocab} option brings in: a grammar's source where there is one, else
 * the token file that ANTLR generated from it.
 *
 * @param listed the literal of each name in the token file, or an empty one
 * @param complete false if it was not found, so that any token may be among those it defines
 */
record TokenSupply(Optional<Unit> unit, Map<String, String> listed, boolean complete) {
  private static final Pattern LITERAL = Pattern.compile("'(?:\\\\.|[^\\\\'])++'");
  private static final Pattern LINE = Pattern.compile("(.+)=\\s*(\\d+)\\s*");

  static TokenSupply of(Unit user, Neighbours neighbours, List<Finding> findings) {
    GrammarFile file = user.root();
    List<Declaration> options = file.declarations(Kind.VOCABULARY);
    if (options.isEmpty()) {
      return new TokenSupply(Optional.empty(), Map.of(), true);
    }
    String name = options.get(0).name();
    Optional<GrammarFile> source =
        Unit.find(file, name, neighbours)
            .or(
                () ->
                    Unit.find(file, name.replaceFirst("(?<=.)Lexer$", ""), neighbours)
                        .filter(combined -> Unit.kindOf(combined).isEmpty()))
            .filter(found -> !found.source().uri().equals(file.source().uri()));
    if (source.isPresent()) {
      Unit unit = Unit.of(source.get(), neighbours, findings);
      return new TokenSupply(Optional.of(unit), Map.of(), unit.complete());
    }
    Optional<String> list =
        neighbours.find(file.source(), name + ".tokens").stream()
            .flatMap(uri -> neighbours.text(uri).stream())
            .findFirst();
    if (list.isEmpty()) {
      findings.add(
          Unit.missing(
              file,
              options.get(0),
              "cannot find "
                  + Words.visible(name)
                  + Unit.extension(file)
                  + ", nor its .tokens file; put it beside this file, or name its folder in"
                  + " gramlens.json"));
    }
    return new TokenSupply(Optional.empty(), readList(list.orElse("")), list.isPresent());
  }

  /** A literal and the name that it defines have the same number. */
  private static Map<String, String> readList(String text) {
    Map<String, String> numbers = new LinkedHashMap<>();
    Map<String, String> literals = new HashMap<>();
    text.lines()
        .map(LINE::matcher)
        .filter(Matcher::matches)
        .forEach(
            line -> {
              String token = line.group(1).strip();
              if (LITERAL.matcher(token).matches()) {
                literals.put(line.group(2), Escapes.literal(token, invalid -> {}));
              } else if (!token.isEmpty()) {
                numbers.put(token, line.group(2));
              }
            });
    numbers.replaceAll((token, number) -> literals.getOrDefault(number, ""));
    return numbers;
  }
}
