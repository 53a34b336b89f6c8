package dev.gramlens.service;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Maps records to JSON and back. A missing value is written as an explicit {@code null}. */
public final class Json {
  private static final Gson GSON =
      new GsonBuilder().serializeNulls().disableHtmlEscaping().setPrettyPrinting().create();

  /** The control characters that JSON allows unescaped, and that some terminals obey. */
  private static final Pattern STEERING = Pattern.compile("[\\x7F-\\x9F]");

  private Json() {}

  public static JsonElement tree(Object value) {
    return GSON.toJsonTree(value);
  }

  /** Indented text, for a record or a {@link JsonElement}. */
  public static String text(Object value) {
    return STEERING
        .matcher(GSON.toJson(value))
        .replaceAll(found -> "\\\\u%04x".formatted((int) found.group().charAt(0)));
  }

  /** Reads parameters; an {@link InputException} names the first that is missing or mistyped. */
  public static <T> T read(@Nullable JsonElement json, Class<T> type) {
    JsonElement given = json == null || json.isJsonNull() ? new JsonObject() : json;
    Shapes.check(given, type, "");
    return GSON.fromJson(given, type);
  }
}
