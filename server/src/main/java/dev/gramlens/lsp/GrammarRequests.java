package dev.gramlens.lsp;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Product;
import dev.gramlens.service.Request;
import dev.gramlens.service.Requests;
import dev.gramlens.workspace.Snapshot;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.eclipse.lsp4j.WorkDoneProgressCancelParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** Serves every one of the {@link Requests}, with progress, ahead of background work. */
final class GrammarRequests {
  private final Jobs jobs;
  private final Client client;
  private final Background background;
  private final Map<Either<String, Integer>, Budget> byProgressToken = new ConcurrentHashMap<>();

  GrammarRequests(Jobs jobs, Client client, Background background) {
    this.jobs = jobs;
    this.client = client;
    this.background = background;
  }

  static List<String> methods() {
    return Requests.all().stream().map(Request::method).toList();
  }

  void register(Routes routes) {
    routes.onNotification(
        "window/workDoneProgress/cancel",
        WorkDoneProgressCancelParams.class,
        params ->
            Optional.ofNullable(byProgressToken.get(Routes.required(params.getToken(), "token")))
                .ifPresent(Budget::cancel));
    for (Request<?, ?> request : Requests.all()) {
      routes.onRequest(
          request.method(),
          JsonObject.class,
          params -> jobs.start((snapshot, budget) -> answer(request, params, snapshot, budget)));
    }
  }

  private Verbatim answer(
      Request<?, ?> request, JsonObject params, Snapshot snapshot, Budget budget) {
    Function<Budget, JsonElement> work = part -> request.answer(snapshot, params, part);
    return request.searches()
        ? search(request.method().replace("grammar/", Product.NAME + " "), params, budget, work)
        : new Verbatim(work.apply(budget));
  }

  /** Runs long work, with progress under the token that it takes out of {@code params}. */
  Verbatim search(
      String title, JsonObject params, Budget budget, Function<Budget, JsonElement> work) {
    Progress progress = progress(title, params.remove("workDoneToken"), budget);
    background.pause();
    try (progress) {
      return new Verbatim(work.apply(budget.reportingTo(progress::report)));
    } finally {
      byProgressToken.remove(progress.token());
      background.resume();
    }
  }

  private Progress progress(String title, @Nullable JsonElement token, Budget budget) {
    if (token instanceof JsonPrimitive given) {
      Either<String, Integer> own =
          given.isNumber()
              ? Either.forRight(given.getAsInt())
              : Either.forLeft(given.getAsString());
      byProgressToken.put(own, budget);
      return Progress.begun(client, title, own);
    }
    Progress progress = Progress.ifSlow(client, title);
    progress.offerCancel();
    byProgressToken.put(progress.token(), budget);
    return progress;
  }
}
