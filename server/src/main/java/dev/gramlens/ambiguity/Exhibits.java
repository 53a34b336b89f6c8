package dev.gramlens.ambiguity;

import dev.gramlens.ambiguity.lr.BisonTable;
import dev.gramlens.ambiguity.noncanonical.Parting;
import dev.gramlens.ambiguity.readings.Cause;
import dev.gramlens.ambiguity.readings.Fork;
import dev.gramlens.ambiguity.readings.Quotes;
import dev.gramlens.ambiguity.search.Witness;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Code;
import dev.gramlens.core.Finding;
import dev.gramlens.core.Ints;
import dev.gramlens.core.Lazy;
import dev.gramlens.core.Location;
import dev.gramlens.core.Severity;
import dev.gramlens.core.Words;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.Origin;
import dev.gramlens.lexing.Lexer;
import dev.gramlens.lexing.Token;
import dev.gramlens.lexing.spelling.Speller;
import dev.gramlens.lexing.spelling.Spelling;
import dev.gramlens.parsing.AntlrChoice;
import dev.gramlens.parsing.Derivation;
import dev.gramlens.parsing.Earley;
import dev.gramlens.parsing.Forest;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Spells the witnesses of one start rule, asks its tool for the tree that it takes, and words the
 * findings.
 */
public final class Exhibits {
  private static final int LONGEST_LINE = 400;

  /** Two trees, and what there is to say of the first. */
  private record Ranking(Fork fork, boolean taken, String remark) {}

  private final Grammar grammar;
  private final Budget budget;
  private final Lazy<Cfg> language;
  private final Lazy<Earley> parser;
  private final Lazy<BisonTable> table;

  /** Once the budget is spent, exhibits go without a text and without the tool's choice. */
  public Exhibits(Grammar grammar, Budget budget) {
    this.grammar = grammar;
    this.budget = budget;
    language = new Lazy<>(() -> grammar.language(grammar.entries().get(0)));
    parser = new Lazy<>(() -> new Earley(language.get()));
    table = new Lazy<>(() -> new BisonTable(grammar, language.get(), budget));
  }

  /** One exhibit for each {@link Cause}, by its first witness. The others become related places. */
  public List<Exhibit> of(List<Witness> witnesses) {
    Map<Cause, List<Witness>> byCause = new LinkedHashMap<>();
    for (Witness witness : witnesses) {
      Cause cause =
          witness.parting().kind() == Parting.Kind.RECURSION
              ? new Cause.Choice(place(witness).location())
              : new Fork(witness.first(), witness.second()).cause();
      byCause.computeIfAbsent(cause, key -> new ArrayList<>()).add(witness);
    }
    return byCause.values().stream().map(alike -> exhibit(alike.get(0), alike)).toList();
  }

  /** Where operators nest in two ways, the operand that one tree reaches sooner is not at fault. */
  private static Origin place(Witness witness) {
    return witness.parting().kind() == Parting.Kind.RECURSION
        ? witness.parting().production().origin()
        : new Fork(witness.first(), witness.second()).place();
  }

  private Exhibit exhibit(Witness witness, List<Witness> alike) {
    Ints word = witness.sentence();
    Spelling spelling =
        budget
            .run(rest -> Optional.of(Speller.of(grammar).spell(word, rest)))
            .orElse(Spelling.Missing.GAVE_UP);
    Ranking ranking =
        budget
            .run(rest -> rank(witness))
            .orElseGet(() -> new Ranking(new Fork(witness.first(), witness.second()), false, ""));
    List<String> drawings = ranking.fork().draw(lexemes(word, spelling), grammar);
    Finding finding = finding(witness, ranking, spelling, drawings);
    for (Origin repeat :
        alike.stream()
            .filter(other -> other.throughPredicate() == witness.throughPredicate())
            .map(Exhibits::place)
            .distinct()
            .skip(1)
            .toList()) {
      finding = PartingMessage.withRepeat(finding, repeat);
    }
    return new Exhibit(witness, ranking.fork(), spelling, drawings, ranking.taken(), finding);
  }

  private Optional<Ranking> rank(Witness witness) {
    return switch (grammar.tool()) {
      case ANTLR ->
          AntlrChoice.compare(witness.first(), witness.second()) < 0
              ? rankForAntlr(witness.first(), witness.second(), witness.sentence())
              : rankForAntlr(witness.second(), witness.first(), witness.sentence());
      case YACC -> Optional.of(rankForBison(witness.first(), witness.second()));
      case PREDICTIVE, NONE -> Optional.empty();
    };
  }

  private Optional<Ranking> rankForAntlr(Derivation preferred, Derivation other, Ints word) {
    if (!AntlrChoice.isCertain(preferred, other)) {
      return Optional.empty();
    }
    boolean taken =
        parser.get().parse(word, budget) instanceof Forest forest
            && AntlrChoice.among(forest, budget)
                .filter(best -> AntlrChoice.compare(best, preferred) == 0)
                .isPresent();
    return Optional.of(
        new Ranking(
            new Fork(preferred, other),
            taken,
            taken ? "ANTLR takes this one" : "ANTLR prefers this one of the two"));
  }

  private Ranking rankForBison(Derivation one, Derivation other) {
    Derivation preferred = table.get().preferred(one, other);
    boolean taken = table.get().takes(preferred);
    return new Ranking(
        new Fork(preferred, preferred.equals(one) ? other : one),
        taken,
        taken ? "Bison takes this one" : "Bison prefers this one of the two");
  }

  /** The text of each token, or without a text its literal or its name. */
  private List<String> lexemes(Ints word, Spelling spelling) {
    return spelling
        .found()
        .flatMap(
            text ->
                budget.run(
                    rest ->
                        Optional.of(
                            Lexer.of(grammar).tokens(text, rest).stream()
                                .filter(Token::isVisible)
                                .map(
                                    token ->
                                        text.substring(token.span().start(), token.span().end()))
                                .toList())))
        .filter(found -> found.size() == word.size())
        .orElseGet(
            () ->
                word.stream()
                    .mapToObj(grammar.vocabulary()::get)
                    .map(token -> token.literal().isEmpty() ? token.spelling() : token.literal())
                    .toList());
  }

  private Finding finding(
      Witness witness, Ranking ranking, Spelling spelling, List<String> drawings) {
    Fork fork = ranking.fork();
    List<String> details = new ArrayList<>(sentence(witness.sentence(), spelling));
    if (fork.phrase().length() < witness.sentence().size()) {
      details.add("in it, '" + fork.rule() + "' matches this phrase in two ways:");
    }
    boolean hasRemark = !ranking.remark().isEmpty();
    details.add(
        "1. "
            + Words.shorten(drawings.get(0), LONGEST_LINE)
            + (hasRemark
                ? "    ("
                    + ranking.remark()
                    + (witness.throughPredicate() ? ", predicates permitting)" : ")")
                : ""));
    details.add("2. " + Words.shorten(drawings.get(1), LONGEST_LINE));
    details.add(PartingMessage.remedy(witness.parting().kind(), grammar.tool()));
    String subject =
        witness.sentence().isEmpty()
            ? "the empty input"
            : spelling.found().isPresent() ? "this text" : "this sentence";
    Location place = place(witness).location();
    List<Finding.Related> related =
        witness.parting().kind() == Parting.Kind.RECURSION ? List.of() : related(fork);
    return witness.throughPredicate()
        ? new Finding(
            Code.POTENTIAL_AMBIGUITY,
            PotentialAmbiguity.severity(grammar),
            place,
            "'"
                + fork.rule()
                + "' may be ambiguous: "
                + subject
                + " has two parse trees, unless a predicate rules one out",
            details,
            related,
            List.of())
        : new Finding(
            Code.AMBIGUITY,
            Severity.WARNING,
            place,
            "'" + fork.rule() + "' is ambiguous: " + subject + " has two parse trees",
            details,
            related,
            List.of());
  }

  private List<String> sentence(Ints word, Spelling spelling) {
    String tokens =
        grammar.vocabulary().isOverCharacters() && spelling.found().isPresent()
            ? ""
            : String.join(" ", grammar.vocabulary().spell(word));
    return Stream.of(spelling.found().orElse(""), tokens)
        .filter(line -> !line.isEmpty())
        .distinct()
        .map(line -> Words.visible(Words.shorten(line, LONGEST_LINE)))
        .toList();
  }

  private static List<Finding.Related> related(Fork fork) {
    List<Finding.Related> related = new ArrayList<>();
    for (int side = 0; side < 2; side++) {
      Origin taker = fork.taker(side);
      if (!taker.location().equals(fork.place().location())
          && !(taker.expr() instanceof Expr.Choice)) {
        related.add(
            new Finding.Related(
                taker.location(),
                "tree "
                    + (side + 1)
                    + " takes "
                    + Quotes.of(taker)
                    + " in '"
                    + taker.rule()
                    + "'"));
      }
    }
    return related;
  }
}
