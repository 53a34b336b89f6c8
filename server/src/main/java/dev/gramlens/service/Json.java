package dev.gramlens.service;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import org.jspecify.annotations.Nullable;

/** Maps records to JSON and back. A missing value is written as an explicit {@code null}. */
public final class Json {
  private static final Gson GSON =
      new GsonBuilder().serializeNulls().disableHtmlEscaping().setPrettyPrinting().create();

  private Json() {}

  public static JsonElement tree(Object value) {
    return GSON.toJsonTree(value);
  }

  /** Indented text, for a record or a {@link JsonElement}. */
  public static String text(Object value) {
    return GSON.toJson(value);
  }

  /** Reads parameters; an {@link InputException} names the first that is missing or mistyped. */
  public static <T> T read(@Nullable JsonElement json, Class<T> type) {
    JsonElement given = json == null || json.isJsonNull() ? new JsonObject() : json;
    Shapes.check(given, type, "");
    return GSON.fromJson(given, type);
  }
}
