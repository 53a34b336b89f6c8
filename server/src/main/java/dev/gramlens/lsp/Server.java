package dev.gramlens.lsp;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.gramlens.core.Product;
import dev.gramlens.core.Threads;
import dev.gramlens.workspace.Workspace;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.PositionEncodingKind;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;

/** Puts the parts of the language server together. Each part registers its own handlers. */
public final class Server {
  private final Lifecycle lifecycle = new Lifecycle();
  private final Connection connection;
  private final Configuration configuration;
  private final PulledDiagnostics pulled;

  private Server(OutputStream out) {
    connection = new Connection(out, lifecycle);
    Client client = connection.client();
    Routes routes = connection.routes();
    Workspace workspace = new Workspace();
    Background background = new Background();
    pulled = new PulledDiagnostics(client);
    Diagnostics diagnostics = new Diagnostics(workspace, client, background, pulled);
    DiskChanges disk = new DiskChanges(workspace, client, diagnostics);
    configuration = new Configuration(workspace, client, diagnostics);

    routes.onRequest("initialize", JsonObject.class, this::initialize);
    routes.onNotification(
        "initialized",
        JsonObject.class,
        none -> {
          disk.watch();
          configuration.subscribe();
        });
    routes.onRequest(
        "shutdown",
        JsonObject.class,
        none -> {
          lifecycle.shutDown();
          diagnostics.stop();
          return CompletableFuture.completedFuture(null);
        });
    routes.onNotification("exit", JsonObject.class, none -> lifecycle.exit());
    new DocumentSync(workspace, client, diagnostics).register(routes);
    disk.register(routes);
    configuration.register(routes);
    pulled.register(routes);
    Jobs jobs = new Jobs(workspace);
    new Assistance(jobs, client).register(routes);
    new NavigationRequests(jobs).register(routes);
    new SymbolRequests(jobs, client).register(routes);
    new CodeActionRequests(jobs, client).register(routes);
    GrammarRequests requests = new GrammarRequests(jobs, client, background);
    requests.register(routes);
    new Comparisons(jobs, client, requests).register(routes);
  }

  /**
   * Serves until the client says exit, the input ends or the editor dies. Gives the exit status.
   */
  public static int serveStdio() {
    Server server = new Server(new FileOutputStream(FileDescriptor.out));
    // Standard output is the wire, so nothing else may print there.
    System.setOut(System.err);
    Threads.named("reader").newThread(() -> server.listen(System.in)).start();
    return server.lifecycle.awaitExit();
  }

  private void listen(InputStream in) {
    try {
      connection.listen(in);
    } finally {
      lifecycle.exit();
    }
  }

  private CompletableFuture<InitializeResult> initialize(JsonObject params) {
    connection.client().introduce(params);
    if (params.get("processId") instanceof JsonPrimitive id && id.isNumber()) {
      lifecycle.exitWith(id.getAsLong());
    }
    configuration.useInitial();
    lifecycle.start();
    return CompletableFuture.completedFuture(
        new InitializeResult(capabilities(), new ServerInfo(Product.NAME, Product.version())));
  }

  private ServerCapabilities capabilities() {
    ServerCapabilities capabilities = new ServerCapabilities();
    capabilities.setPositionEncoding(PositionEncodingKind.UTF16);
    capabilities.setTextDocumentSync(DocumentSync.options());
    NavigationRequests.announce(capabilities, connection.client());
    SymbolRequests.announce(capabilities);
    capabilities.setCodeActionProvider(CodeActionRequests.options());
    Comparisons.announce(capabilities);
    Assistance.announce(capabilities);
    pulled.announce(capabilities);
    capabilities.setExperimental(Map.of("grammarRequests", GrammarRequests.methods()));
    return capabilities;
  }
}
