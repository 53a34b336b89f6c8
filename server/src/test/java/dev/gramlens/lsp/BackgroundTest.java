package dev.gramlens.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class BackgroundTest {
  private final Background background = new Background();
  private final BlockingQueue<String> events = new LinkedBlockingQueue<>();

  @Test
  void urgentWorkCancelsATaskWhichThenStartsAgain() throws InterruptedException {
    AtomicInteger runs = new AtomicInteger();
    background.add(
        budget -> {
          int run = runs.incrementAndGet();
          events.add("start " + run);
          while (run == 1 && !budget.isCancelled()) {
            Thread.onSpinWait();
          }
          events.add("end " + run);
        });
    assertThat(events.take()).isEqualTo("start 1");
    background.pause();
    assertThat(events.take()).isEqualTo("end 1");
    background.resume();
    assertThat(List.of(events.take(), events.take())).containsExactly("start 2", "end 2");
  }

  @Test
  void runsTheLatestTaskFirstAndNoneThatWasRemoved() throws InterruptedException {
    Background.Task stale = budget -> events.add("stale");
    background.pause();
    background.add(budget -> events.add("earlier"));
    background.add(stale);
    background.add(budget -> events.add("later"));
    background.remove(stale);
    background.resume();
    assertThat(List.of(events.take(), events.take())).containsExactly("later", "earlier");
  }
}
