package dev.gramlens.lsp;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.gramlens.core.Budget;
import dev.gramlens.core.InputException;
import dev.gramlens.core.Product;
import dev.gramlens.core.Words;
import dev.gramlens.editing.Lens;
import dev.gramlens.service.CompareRequest;
import dev.gramlens.service.EditorComparison;
import dev.gramlens.service.Json;
import dev.gramlens.service.RangeJson;
import dev.gramlens.workspace.GrammarRef;
import dev.gramlens.workspace.Model;
import dev.gramlens.workspace.Snapshot;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.eclipse.lsp4j.CodeLensOptions;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.ServerCapabilities;

/** The code lenses, and the commands that they run. The results need no plugin to be read. */
final class Comparisons {
  private final Jobs jobs;
  private final Client client;
  private final GrammarRequests requests;

  Comparisons(Jobs jobs, Client client, GrammarRequests requests) {
    this.jobs = jobs;
    this.client = client;
    this.requests = requests;
  }

  static void announce(ServerCapabilities capabilities) {
    capabilities.setCodeLensProvider(new CodeLensOptions(false));
    ExecuteCommandOptions commands =
        new ExecuteCommandOptions(List.of(Lens.COMPARE_TO_REFERENCE, Lens.COMPARE_TO_HEAD));
    commands.setWorkDoneProgress(true);
    capabilities.setExecuteCommandProvider(commands);
  }

  void register(Routes routes) {
    routes.onRequest(
        "textDocument/codeLens",
        CodeLensParams.class,
        params -> {
          String uri = Routes.uri(params.getTextDocument());
          return jobs.start((snapshot, budget) -> lenses(snapshot, uri));
        });
    routes.onRequest(
        "workspace/executeCommand",
        JsonObject.class,
        params -> {
          Function<Snapshot, EditorComparison> comparison =
              comparison(routes.read(params, ExecuteCommandParams.class));
          return jobs.start(
              (snapshot, budget) ->
                  requests.search(
                      Product.NAME + " compare",
                      params,
                      budget,
                      reporting -> run(comparison, snapshot, reporting)));
        });
  }

  private record LensJson(RangeJson range, Command command) {}

  private static List<LensJson> lenses(Snapshot snapshot, String uri) {
    if (!snapshot.isGrammar(uri)) {
      return List.of();
    }
    GrammarRef ref = GrammarRef.of(uri);
    Model model = snapshot.contexts(ref).get(0);
    return Lens.of(model, snapshot.file(ref).source()).stream()
        .map(
            lens ->
                new LensJson(
                    RangeJson.of(lens.place()),
                    new Command(lens.title(), lens.command(), List.of(model.source().uri()))))
        .toList();
  }

  private static Function<Snapshot, EditorComparison> comparison(ExecuteCommandParams params) {
    String command = Routes.required(params.getCommand(), "command");
    return switch (command) {
      case Lens.COMPARE_TO_REFERENCE -> {
        List<String> uris =
            uris(params, 2, "the URI of a grammar, and optionally that of a reference");
        yield snapshot ->
            EditorComparison.withReference(
                snapshot, uris.get(0), uris.stream().skip(1).findFirst());
      }
      case Lens.COMPARE_TO_HEAD -> {
        List<String> uris = uris(params, 1, "the URI of a grammar");
        yield snapshot -> EditorComparison.withHead(snapshot, uris.get(0));
      }
      default -> throw new InputException("gramlens has no command " + Words.quoted(command));
    };
  }

  private static List<String> uris(ExecuteCommandParams params, int most, String usage) {
    List<Object> arguments = Objects.requireNonNullElse(params.getArguments(), List.of());
    if (arguments.isEmpty()
        || arguments.size() > most
        || !arguments.stream()
            .allMatch(argument -> argument instanceof JsonPrimitive text && text.isString())) {
      throw new InputException(params.getCommand() + " takes " + usage);
    }
    return arguments.stream().map(argument -> ((JsonPrimitive) argument).getAsString()).toList();
  }

  /**
   * A grammar that cannot be compared is reported by a message too, as some editors only log
   * errors.
   */
  private JsonElement run(
      Function<Snapshot, EditorComparison> prepare, Snapshot snapshot, Budget budget) {
    try {
      EditorComparison comparison = prepare.apply(snapshot);
      CompareRequest.Result result = comparison.run(snapshot, budget);
      if (!budget.isCancelled()) {
        client.send(
            "window/showMessage",
            new MessageParams(
                result.proof() != null ? MessageType.Info : MessageType.Warning,
                comparison.message(result)));
      }
      return Json.tree(result);
    } catch (InputException unusable) {
      client.warn("cannot compare: " + unusable.getMessage());
      return JsonNull.INSTANCE;
    }
  }
}
