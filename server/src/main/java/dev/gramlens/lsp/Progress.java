package dev.gramlens.lsp;

import dev.gramlens.core.Product;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.WorkDoneProgressBegin;
import org.eclipse.lsp4j.WorkDoneProgressCreateParams;
import org.eclipse.lsp4j.WorkDoneProgressEnd;
import org.eclipse.lsp4j.WorkDoneProgressNotification;
import org.eclipse.lsp4j.WorkDoneProgressReport;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** Shows one piece of work in the editor, from what its searches {@link Budget#report}. */
final class Progress implements AutoCloseable {
  /** Work that is over sooner would only flicker. */
  private static final Executor AFTER_A_MOMENT =
      CompletableFuture.delayedExecutor(500, TimeUnit.MILLISECONDS, Runnable::run);

  private static final long NANOS_BETWEEN_REPORTS = TimeUnit.MILLISECONDS.toNanos(100);

  private static final AtomicLong TOKENS = new AtomicLong();

  private final Client client;
  private final Either<String, Integer> token;
  private final String title;
  private @Nullable String activity;
  private long nextReport = System.nanoTime();
  private boolean cancellable;
  private boolean begun;
  private boolean closed;

  private Progress(Client client, String title, Either<String, Integer> token) {
    this.client = client;
    this.token = token;
    this.title = title;
  }

  /** Progress under a token that came with a request. */
  static Progress begun(Client client, String title, Either<String, Integer> token) {
    Progress progress = new Progress(client, title, token);
    progress.offerCancel();
    progress.begin();
    return progress;
  }

  /** Progress that appears only if the work is still going on in a moment. */
  static Progress ifSlow(Client client, String title) {
    Progress progress =
        new Progress(client, title, Either.forLeft(Product.NAME + "/" + TOKENS.incrementAndGet()));
    if (client.supports("window.workDoneProgress")) {
      AFTER_A_MOMENT.execute(progress::create);
    }
    return progress;
  }

  Either<String, Integer> token() {
    return token;
  }

  /** Has the editor show a button that sends {@code window/workDoneProgress/cancel}. */
  synchronized void offerCancel() {
    cancellable = true;
  }

  private synchronized void begin() {
    if (!closed) {
      begun = true;
      WorkDoneProgressBegin begin = new WorkDoneProgressBegin();
      begin.setTitle(title);
      begin.setCancellable(cancellable);
      begin.setMessage(activity);
      send(begin);
    }
  }

  synchronized void report(String newActivity) {
    activity = newActivity;
    if (begun && !closed && System.nanoTime() - nextReport >= 0) {
      nextReport = System.nanoTime() + NANOS_BETWEEN_REPORTS;
      WorkDoneProgressReport report = new WorkDoneProgressReport();
      report.setMessage(newActivity);
      send(report);
    }
  }

  @Override
  public synchronized void close() {
    if (begun && !closed) {
      send(new WorkDoneProgressEnd());
    }
    closed = true;
  }

  private synchronized void create() {
    if (!closed) {
      client.ask(
          "window/workDoneProgress/create",
          new WorkDoneProgressCreateParams(token),
          created -> begin());
    }
  }

  private void send(WorkDoneProgressNotification value) {
    client.send("$/progress", new ProgressParams(token, Either.forLeft(value)));
  }
}
