package dev.gramlens.comparison.predictive;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import java.util.Comparator;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.BiConsumer;

/**
 * The shortest sentence that begins with a prefix. It expands the leftmost symbol of the form that
 * promises the shortest sentence, until the prefix is read; shortest words fill in the rest.
 */
final class Completion {
  /**
   * The symbols that are left once {@code read} tokens are matched, and the least length of a
   * sentence from them.
   */
  private record Form(int read, Ints rest, long length) {}

  private Completion() {}

  /**
   * Takes a grammar without useless productions. The search ends by itself if that has no left
   * recursion.
   */
  static Optional<Ints> of(Cfg cfg, Ints prefix, Budget budget) {
    PriorityQueue<Form> todo =
        new PriorityQueue<>(
            Comparator.comparingLong(Form::length).thenComparingInt(form -> -form.read()));
    BiConsumer<Integer, Ints> offer =
        (read, rest) -> todo.add(new Form(read, rest, (long) read + cfg.shortest().length(rest)));
    if (cfg.shortest().isProductive(cfg.start())) {
      offer.accept(0, Ints.of(cfg.start()));
    }
    while (!todo.isEmpty()) {
      Form form = todo.remove();
      budget.spend(10L + form.rest().size());
      if (form.read() == prefix.size()) {
        return Optional.of(prefix.concat(cfg.shortest().word(form.rest())));
      }
      if (cfg.firstFollow().first(form.rest()).get(prefix.get(form.read()))) {
        int symbol = form.rest().get(0);
        Ints after = form.rest().from(1);
        if (cfg.isTerminal(symbol)) {
          offer.accept(form.read() + 1, after);
        }
        cfg.productionsOf(symbol)
            .forEach(production -> offer.accept(form.read(), production.body().concat(after)));
      }
    }
    return Optional.empty();
  }
}
