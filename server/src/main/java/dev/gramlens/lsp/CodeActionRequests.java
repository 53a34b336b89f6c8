package dev.gramlens.lsp;

import dev.gramlens.service.CodeActionJson;
import dev.gramlens.service.CodeActions;
import dev.gramlens.service.RangeJson;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Range;

/** Serves {@code textDocument/codeAction}. Each action comes with its edit. */
final class CodeActionRequests {
  private final Jobs jobs;
  private final Client client;
  private final CodeActions actions = new CodeActions();

  CodeActionRequests(Jobs jobs, Client client) {
    this.jobs = jobs;
    this.client = client;
  }

  static CodeActionOptions options() {
    return new CodeActionOptions(
        List.of(
            CodeActionKind.QuickFix,
            CodeActionKind.RefactorRewrite,
            CodeActionKind.RefactorInline,
            CodeActionKind.RefactorExtract));
  }

  void register(Routes routes) {
    routes.onRequest("textDocument/codeAction", CodeActionParams.class, this::start);
  }

  private CompletableFuture<List<CodeActionJson>> start(CodeActionParams params) {
    String uri = Routes.uri(params.getTextDocument());
    Range given = Routes.required(params.getRange(), "range");
    RangeJson range =
        new RangeJson(
            DocumentSync.position(given.getStart()), DocumentSync.position(given.getEnd()));
    List<String> only =
        Optional.ofNullable(params.getContext()).map(CodeActionContext::getOnly).orElse(List.of());
    // A client that cannot show a refusal would list it as an action that does nothing.
    boolean showsRefusals = client.supports("textDocument.codeAction.disabledSupport");
    return jobs.start(
        (snapshot, budget) ->
            actions.at(snapshot, uri, range, kind -> isAmong(kind, only), budget).stream()
                .filter(action -> showsRefusals || action.disabled() == null)
                .toList());
  }

  /** Kinds form a hierarchy: "refactor" asks for "refactor.inline" too. */
  private static boolean isAmong(String kind, List<String> only) {
    return only.isEmpty() || only.stream().anyMatch(asked -> (kind + ".").startsWith(asked + "."));
  }
}
