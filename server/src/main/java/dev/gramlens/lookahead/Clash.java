package dev.gramlens.lookahead;

import dev.gramlens.core.Ints;
import dev.gramlens.core.Limits;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Production;
import dev.gramlens.grammar.Terminal;
import java.util.Optional;

/**
 * Two productions of a decision that the same lookahead predicts in the same context.
 *
 * @param left the symbols that the parser has matched when it comes to the decision
 * @param lookahead its tokens; only the last can be the end of input
 */
public record Clash(Production earlier, Production later, Ints left, Ints lookahead) {
  boolean reachesEnd() {
    return !lookahead.isEmpty() && lookahead.last() == Terminal.END;
  }

  /** A shortest input for {@link #left}, unless even that is too long to make. */
  public Optional<Ints> prefix(Cfg cfg) {
    return cfg.shortest().length(left) > Limits.SENTENCE_TOKENS
        ? Optional.empty()
        : Optional.of(cfg.shortest().word(left));
  }
}
