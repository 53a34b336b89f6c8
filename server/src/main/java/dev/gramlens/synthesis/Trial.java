package dev.gramlens.synthesis;

import dev.gramlens.grammar.Cfg;
import java.util.function.Consumer;

/** The search for a solution with one number of added productions. It works in turns. */
interface Trial {
  /** Goes on for about so many steps. */
  Outcome advance(long steps);

  /** After a turn that was satisfied, hands over the solution and then any shorter ones. */
  void deliver(Consumer<Cfg> solutions);
}
