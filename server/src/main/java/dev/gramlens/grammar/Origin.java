package dev.gramlens.grammar;

import dev.gramlens.core.Location;
import dev.gramlens.core.Source;
import java.util.List;

/**
 * The text that a nonterminal or a production of a {@link Cfg} was lowered from.
 *
 * @param rule the name of the author's rule that holds the text
 * @param expr the rule's body, group, loop or alternative
 */
public record Origin(Role role, String rule, Source source, Expr expr) {

  /** The origin of a part of a grammar that an analysis made up. */
  public static final Origin NONE =
      new Origin(
          Role.GLUE,
          "",
          Location.NOWHERE.source(),
          new Expr.Sequence(List.of(), Location.NOWHERE.span()));

  /** What the nonterminal or production stands for. */
  public enum Role {
    /** Nonterminal: one of the author's rules. Every other nonterminal is a helper. */
    RULE,
    /** Nonterminal: alternatives in brackets, or a state of an exception's {@link Acceptor}. */
    GROUP,
    /** Nonterminal: {@code O -> body | ε}. */
    OPTIONAL,
    /** Nonterminal: {@code L -> body L | ε}. {@code body+} is {@code body L}. */
    LOOP,
    /** Nonterminal: one token of a set. */
    SET,
    /** Nonterminal of an {@link OperatorRule}: {@code U -> prefix U | primary}. */
    OPERAND,
    /** Nonterminal of an {@link OperatorRule}: {@code T -> suffix T | binary U T | ε}. */
    OPERATORS,
    /** Production: an alternative of a rule or a group, or a primary of an operator rule. */
    ALTERNATIVE,
    /** Production: matches the body of a loop or an optional part. */
    ENTER,
    /** Production: leaves a loop or an exception, or leaves out an optional part. */
    SKIP,
    /** Production: a prefix operator. */
    PREFIX,
    /** Production: a suffix operator. */
    SUFFIX,
    /** Production: a binary operator. */
    BINARY,
    /** Anything that has no text of its own. */
    GLUE
  }

  public Location location() {
    return source.at(expr.span());
  }
}
