package dev.gramlens.lsp;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import dev.gramlens.core.Product;
import dev.gramlens.workspace.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.ConfigurationItem;
import org.eclipse.lsp4j.ConfigurationParams;

/** Keeps the workspace's settings equal to the section "gramlens" of the editor's. */
final class Configuration {
  private static final String METHOD = "workspace/didChangeConfiguration";

  private final Workspace workspace;
  private final Client client;
  private final Diagnostics diagnostics;
  private JsonElement current = JsonNull.INSTANCE;

  Configuration(Workspace workspace, Client client, Diagnostics diagnostics) {
    this.workspace = workspace;
    this.client = client;
    this.diagnostics = diagnostics;
  }

  void register(Routes routes) {
    routes.onNotification(METHOD, JsonObject.class, this::changed);
  }

  void useInitial() {
    use(JsonNull.INSTANCE);
  }

  /** Asks for the settings, and to hear of their changes. */
  void subscribe() {
    client.subscribe(METHOD, Map.of("section", Product.NAME));
    fetch();
  }

  private void changed(JsonObject params) {
    if (params.get("settings") instanceof JsonObject all && all.has(Product.NAME)) {
      use(all.get(Product.NAME));
    } else {
      fetch();
    }
  }

  private void fetch() {
    if (client.supports("workspace.configuration")) {
      ConfigurationItem item = new ConfigurationItem();
      item.setSection(Product.NAME);
      client.ask(
          "workspace/configuration",
          new ConfigurationParams(List.of(item)),
          answer -> use(first(answer)));
    }
  }

  /** An editor without the section may have passed the settings to {@code initialize}. */
  private void use(JsonElement section) {
    JsonElement settings = section.isJsonObject() ? section : client.said("initializationOptions");
    // Lua cannot tell an empty object from an empty list.
    JsonElement given = settings.isJsonObject() ? settings : JsonNull.INSTANCE;
    if (!given.equals(current)) {
      current = given;
      workspace
          .configure(given, root())
          .forEach(problem -> client.warn("in the editor's settings, " + problem));
      diagnostics.refreshAll();
    }
  }

  /** The folder from which relative paths in the settings start. */
  private Path root() {
    return client.folders().stream().findFirst().orElse(Path.of(""));
  }

  private static JsonElement first(JsonElement list) {
    return list instanceof JsonArray array && !array.isEmpty() ? array.get(0) : JsonNull.INSTANCE;
  }
}
