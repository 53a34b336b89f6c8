package dev.gramlens.comparison.proofs.lemmas;

import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import java.util.List;

/**
 * Two grammars as one. The letters are shared, and the reference's nonterminals follow the
 * grammar's.
 */
public final class Joint {
  private final Both<Cfg> languages;
  private final int offset;

  public Joint(Both<Cfg> languages) {
    this.languages = languages;
    offset = languages.grammar().symbolCount() - letterCount();
  }

  public int letterCount() {
    return languages.grammar().terminalCount();
  }

  public int symbolCount() {
    return offset + languages.reference().symbolCount();
  }

  public int start(Side side) {
    return joint(side, languages.get(side).start());
  }

  public List<Ints> bodies(int symbol) {
    Side side = sideOf(symbol);
    return languages.get(side).productionsOf(own(symbol)).stream()
        .map(production -> production.body().map(part -> joint(side, part)))
        .toList();
  }

  public boolean isNullable(Ints form) {
    return form.stream().allMatch(symbol -> languages.get(sideOf(symbol)).isNullable(own(symbol)));
  }

  /** A rule by its name, in angle brackets if it is the reference's; a part of one by its text. */
  String show(int symbol) {
    Cfg cfg = languages.get(sideOf(symbol));
    if (cfg.isTerminal(own(symbol))) {
      return cfg.name(symbol);
    }
    String text = cfg.isRule(own(symbol)) ? "" : cfg.origin(own(symbol)).location().excerpt();
    String name = text.isEmpty() ? cfg.name(own(symbol)) : "`" + text + "`";
    return sideOf(symbol) == Side.GRAMMAR ? name : "<" + name + ">";
  }

  private Side sideOf(int symbol) {
    return symbol < letterCount() + offset ? Side.GRAMMAR : Side.REFERENCE;
  }

  private int own(int symbol) {
    return sideOf(symbol) == Side.GRAMMAR ? symbol : symbol - offset;
  }

  private int joint(Side side, int symbol) {
    return side == Side.GRAMMAR || symbol < letterCount() ? symbol : symbol + offset;
  }
}
