package dev.gramlens.lsp;

import com.google.gson.JsonArray;
import com.google.gson.JsonPrimitive;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Span;
import dev.gramlens.editing.Colouring;
import dev.gramlens.editing.Completion;
import dev.gramlens.editing.Fold;
import dev.gramlens.editing.Hovers;
import dev.gramlens.editing.Proposal;
import dev.gramlens.editing.Selections;
import dev.gramlens.notation.GrammarFile;
import dev.gramlens.service.RangeJson;
import dev.gramlens.workspace.GrammarRef;
import dev.gramlens.workspace.Model;
import dev.gramlens.workspace.Snapshot;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.CompletionTriggerKind;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.SelectionRangeParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.jspecify.annotations.Nullable;

/** Serves hover, completion, folding, selection ranges and semantic tokens. */
final class Assistance {
  private final Jobs jobs;
  private final Client client;

  /** The document of a request. */
  private record Subject(Snapshot snapshot, GrammarFile file, Budget budget) {
    Model model() {
      return snapshot.contexts(GrammarRef.of(file.source().uri())).get(0);
    }

    int offset(org.eclipse.lsp4j.@Nullable Position position) {
      return file.source().offset(DocumentSync.position(position));
    }

    RangeJson range(Span span) {
      return RangeJson.of(file.source().at(span));
    }
  }

  private record HoverJson(MarkupContent contents, RangeJson range) {}

  private record Replacement(RangeJson range, String newText) {}

  private record Item(String label, CompletionItemKind kind, String detail, Replacement textEdit) {}

  private record Nested(RangeJson range, @Nullable Nested parent) {}

  Assistance(Jobs jobs, Client client) {
    this.jobs = jobs;
    this.client = client;
  }

  static void announce(ServerCapabilities capabilities) {
    capabilities.setHoverProvider(true);
    capabilities.setCompletionProvider(new CompletionOptions(false, List.of("%", "<")));
    capabilities.setFoldingRangeProvider(true);
    capabilities.setSelectionRangeProvider(true);
    List<String> types = Stream.of(Colouring.Type.values()).map(Assistance::id).toList();
    capabilities.setSemanticTokensProvider(
        new SemanticTokensWithRegistrationOptions(
            new SemanticTokensLegend(types, List.of("declaration")), true));
  }

  void register(Routes routes) {
    routes.onRequest(
        "textDocument/hover",
        HoverParams.class,
        params -> about(params.getTextDocument(), subject -> hover(subject, params)));
    routes.onRequest(
        "textDocument/completion",
        CompletionParams.class,
        params -> about(params.getTextDocument(), subject -> completion(subject, params)));
    routes.onRequest(
        "textDocument/foldingRange",
        FoldingRangeRequestParams.class,
        params -> about(params.getTextDocument(), Assistance::folds));
    routes.onRequest(
        "textDocument/selectionRange",
        SelectionRangeParams.class,
        params ->
            about(
                params.getTextDocument(),
                subject ->
                    Routes.required(params.getPositions(), "positions").stream()
                        .map(position -> selection(subject, subject.offset(position)))
                        .toList()));
    routes.onRequest(
        "textDocument/semanticTokens/full",
        SemanticTokensParams.class,
        params -> about(params.getTextDocument(), Assistance::colours));
  }

  /** The answer is null for a document that is no grammar, such as a settings file. */
  private CompletableFuture<?> about(
      @Nullable TextDocumentIdentifier document, Function<Subject, @Nullable Object> answer) {
    String uri = Routes.uri(document);
    return jobs.start(
        (snapshot, budget) ->
            snapshot.isGrammar(uri)
                ? answer.apply(new Subject(snapshot, snapshot.file(GrammarRef.of(uri)), budget))
                : null);
  }

  private @Nullable HoverJson hover(Subject subject, HoverParams params) {
    boolean readsMarkdown =
        client.said("capabilities.textDocument.hover.contentFormat") instanceof JsonArray formats
            && formats.contains(new JsonPrimitive(MarkupKind.MARKDOWN));
    return Hovers.at(
            subject.model(), subject.file(), subject.offset(params.getPosition()), subject.budget())
        .map(
            card ->
                new HoverJson(
                    readsMarkdown
                        ? new MarkupContent(MarkupKind.MARKDOWN, card.markdown())
                        : new MarkupContent(MarkupKind.PLAINTEXT, card.plainText()),
                    RangeJson.of(card.place())))
        .orElse(null);
  }

  private static List<Item> completion(Subject subject, CompletionParams params) {
    Completion completion =
        Completion.at(subject.model(), subject.file(), subject.offset(params.getPosition()));
    RangeJson range = subject.range(completion.replaced());
    // A trigger character starts a name or a directive in some notations only.
    boolean triggered =
        params.getContext() != null
            && params.getContext().getTriggerKind() == CompletionTriggerKind.TriggerCharacter;
    String start =
        triggered ? Objects.requireNonNullElse(params.getContext().getTriggerCharacter(), "") : "";
    return completion.proposals().stream()
        .filter(proposal -> proposal.text().startsWith(start))
        .map(
            proposal ->
                new Item(
                    proposal.text(),
                    kind(proposal),
                    id(proposal.kind()),
                    new Replacement(range, proposal.text())))
        .toList();
  }

  private static CompletionItemKind kind(Proposal proposal) {
    return switch (proposal.kind()) {
      case RULE -> CompletionItemKind.Function;
      case TOKEN, FRAGMENT -> CompletionItemKind.Constant;
      case LITERAL -> CompletionItemKind.Value;
      case MODE -> CompletionItemKind.Module;
      case CHANNEL -> CompletionItemKind.EnumMember;
      case UNDEFINED -> CompletionItemKind.Text;
      case COMMAND, DIRECTIVE -> CompletionItemKind.Keyword;
      case SETTING -> CompletionItemKind.Property;
    };
  }

  private static List<FoldingRange> folds(Subject subject) {
    List<FoldingRange> ranges = new ArrayList<>();
    for (Fold fold : Fold.in(subject.file())) {
      FoldingRange range = new FoldingRange(fold.startLine(), fold.endLine());
      range.setKind(fold.isComment() ? FoldingRangeKind.Comment : null);
      ranges.add(range);
    }
    return ranges;
  }

  private static Nested selection(Subject subject, int offset) {
    List<Span> spans = Selections.around(subject.file(), offset);
    Nested nested = new Nested(subject.range(spans.get(spans.size() - 1)), null);
    for (int at = spans.size() - 2; at >= 0; at--) {
      nested = new Nested(subject.range(spans.get(at)), nested);
    }
    return nested;
  }

  /** Five numbers a token, of which the place counts from the token before. */
  private static SemanticTokens colours(Subject subject) {
    List<Integer> data = new ArrayList<>();
    int line = 0;
    int column = 0;
    for (Colouring.Stretch stretch : Colouring.of(subject.model(), subject.file())) {
      var start = stretch.location().start();
      Collections.addAll(
          data,
          start.line() - line,
          start.character() - (start.line() == line ? column : 0),
          stretch.location().span().length(),
          List.of(Colouring.Type.values()).indexOf(stretch.type()),
          stretch.defines() ? 1 : 0);
      line = start.line();
      column = start.character();
    }
    return new SemanticTokens(data);
  }

  private static String id(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
