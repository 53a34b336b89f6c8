package dev.gramlens.comparison.proofs.lemmas;

import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Origin;
import dev.gramlens.grammar.Production;
import java.util.List;

/**
 * Two grammars as one. The letters are shared, and the reference's nonterminals follow the
 * grammar's. Last come the rules that a proof defines for itself. Neither grammar uses those, so
 * they change no language.
 */
public final class Joint {
  private final Cfg cfg;
  private final Both<Integer> starts;
  private final int firstOfReference;
  private final int firstDefined;

  public Joint(Both<Cfg> languages) {
    this(languages, List.of());
  }

  /** {@code defined} holds the bodies of each further rule. */
  public Joint(Both<Cfg> languages, List<List<Ints>> defined) {
    Cfg.Builder builder = new Cfg.Builder(languages.grammar().terminalNames());
    firstOfReference = languages.grammar().symbolCount();
    int shift = firstOfReference - languages.grammar().terminalCount();
    firstDefined = shift + languages.reference().symbolCount();
    starts =
        new Both<>(
            copy(languages.grammar(), 0, builder), copy(languages.reference(), shift, builder));
    for (List<Ints> bodies : defined) {
      int head = builder.nonterminal("", Origin.NONE);
      bodies.forEach(body -> builder.add(head, body, Origin.NONE));
    }
    cfg = builder.build(starts.grammar(), starts.reference());
  }

  public int letterCount() {
    return cfg.terminalCount();
  }

  public int symbolCount() {
    return cfg.symbolCount();
  }

  public int start(Side side) {
    return starts.get(side);
  }

  /** The side that a nonterminal comes from, unless a proof defines it. */
  public Side sideOf(int nonterminal) {
    return nonterminal < firstOfReference ? Side.GRAMMAR : Side.REFERENCE;
  }

  public List<Ints> bodies(int symbol) {
    return cfg.productionsOf(symbol).stream().map(Production::body).toList();
  }

  public boolean isNullable(Ints form) {
    return form.stream().allMatch(cfg::isNullable);
  }

  Cfg cfg() {
    return cfg;
  }

  boolean isDefined(int symbol) {
    return symbol >= firstDefined;
  }

  /** Gives the number of the side's start rule. */
  private static int copy(Cfg side, int shift, Cfg.Builder builder) {
    side.nonterminals()
        .forEach(symbol -> builder.nonterminal(side.name(symbol), side.origin(symbol)));
    for (Production production : side.productions()) {
      builder.add(
          production.head() + shift,
          production.body().map(symbol -> side.isTerminal(symbol) ? symbol : symbol + shift),
          production.origin());
    }
    return side.start() + shift;
  }
}
