package dev.gramlens.workspace;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import dev.gramlens.comparison.model.Requirement;
import dev.gramlens.core.Code;
import dev.gramlens.core.InputException;
import dev.gramlens.core.Limits;
import dev.gramlens.core.Severity;
import dev.gramlens.core.Typos;
import dev.gramlens.core.Words;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads settings from JSON. A bad setting is named and left out, and the others stay in force. */
final class SettingsReader {
  static final List<String> GENERAL_KEYS =
      List.of(
          "$schema",
          "start",
          "reference",
          "require",
          "tokenMap",
          "mapping",
          "k",
          "severities",
          "ignore",
          "importPaths",
          "exclude",
          "overrides");
  static final List<String> OVERRIDE_KEYS =
      List.of(
          "files",
          "start",
          "reference",
          "require",
          "tokenMap",
          "mapping",
          "k",
          "severities",
          "ignore",
          "importPaths",
          "notation");
  private static final Pattern PLACE = Pattern.compile(" at line \\d+ column \\d+");

  private final Path folder;
  private final List<String> problems = new ArrayList<>();

  private SettingsReader(Path folder) {
    this.folder = folder;
  }

  static SettingsFile read(String text, Path folder) {
    JsonReader reader = new JsonReader(new StringReader(text));
    reader.setStrictness(Strictness.STRICT);
    try {
      JsonElement json = JsonParser.parseReader(reader);
      return reader.peek() == JsonToken.END_DOCUMENT
          ? read(json, folder)
          : SettingsFile.broken("there is text after the settings");
    } catch (JsonParseException | IOException malformed) {
      Matcher place = PLACE.matcher(String.valueOf(malformed.getMessage()));
      return SettingsFile.broken(
          "it is not valid JSON" + (place.find() ? place.group() : "") + ", so none of it is used");
    }
  }

  static SettingsFile read(JsonElement json, Path folder) {
    // Lua cannot tell an empty object from an empty list.
    if (json.equals(new JsonArray())) {
      return SettingsFile.NONE;
    }
    return json.isJsonObject()
        ? new SettingsReader(folder).file(json.getAsJsonObject())
        : SettingsFile.broken("the settings must be a JSON object");
  }

  static Code code(String id) {
    return Code.withId(id)
        .orElseThrow(
            () ->
                new InputException(
                    Words.quoted(id)
                        + " is not a diagnostic code"
                        + Typos.suggestion(
                            id, Arrays.stream(Code.values()).map(Code::id).toList())));
  }

  static Requirement requirement(String id) {
    return Requirement.withId(id)
        .orElseThrow(
            () ->
                new InputException(
                    Words.quoted(id) + " is not a requirement; use equal, subset or superset"));
  }

  private SettingsFile file(JsonObject json) {
    JsonObject known = withKeys(json, GENERAL_KEYS);
    return new SettingsFile(
        settings(known),
        each(known, "overrides", this::section),
        each(known, "exclude", this::glob),
        List.copyOf(problems));
  }

  private SettingsFile.Section section(JsonElement json) {
    if (!json.isJsonObject() || !json.getAsJsonObject().has("files")) {
      throw new InputException("each entry must be an object with 'files'");
    }
    JsonObject known = withKeys(json.getAsJsonObject(), OVERRIDE_KEYS);
    return new SettingsFile.Section(each(known, "files", this::glob), settings(known));
  }

  private Settings settings(JsonObject json) {
    return new Settings(
        each(json, "start", SettingsReader::string),
        one(json, "reference", value -> Uris.of(path(value))),
        one(json, "require", value -> requirement(string(value))),
        one(json, "tokenMap", SettingsReader::names).orElse(Map.of()),
        one(json, "mapping", SettingsReader::names).orElse(Map.of()),
        one(json, "k", SettingsReader::lookahead).map(OptionalInt::of).orElse(OptionalInt.empty()),
        severities(json),
        one(json, "notation", value -> Notations.withId(string(value))),
        each(json, "importPaths", this::path),
        List.of());
  }

  private Map<Code, Optional<Severity>> severities(JsonObject json) {
    Map<Code, Optional<Severity>> severities = new EnumMap<>(Code.class);
    one(json, "severities", SettingsReader::object)
        .ifPresent(
            byCode ->
                byCode
                    .asMap()
                    .forEach(
                        (id, value) ->
                            attempt(
                                    "severities",
                                    () -> Map.entry(code(id), severity(string(value))))
                                .ifPresent(
                                    entry -> severities.put(entry.getKey(), entry.getValue()))));
    each(json, "ignore", value -> code(string(value)))
        .forEach(code -> severities.put(code, Optional.empty()));
    return severities;
  }

  private JsonObject withKeys(JsonObject json, List<String> keys) {
    JsonObject known = new JsonObject();
    json.asMap()
        .forEach(
            (key, value) -> {
              if (keys.contains(key)) {
                known.add(key, value);
              } else if (OVERRIDE_KEYS.contains(key)) {
                problems.add("'" + key + "' belongs in an entry of 'overrides'");
              } else if (GENERAL_KEYS.contains(key)) {
                problems.add("'" + key + "' belongs at the top, not in 'overrides'");
              } else {
                problems.add(Words.quoted(key) + " is not a setting" + Typos.suggestion(key, keys));
              }
            });
    return known;
  }

  private <T> Optional<T> one(JsonObject json, String key, Function<JsonElement, T> read) {
    return Optional.ofNullable(json.get(key))
        .filter(value -> !value.isJsonNull())
        .flatMap(value -> attempt(key, () -> read.apply(value)));
  }

  /** Reads a list, for which a single value may stand. */
  private <T> List<T> each(JsonObject json, String key, Function<JsonElement, T> read) {
    List<JsonElement> values =
        one(
                json,
                key,
                value -> value.isJsonArray() ? value.getAsJsonArray().asList() : List.of(value))
            .orElse(List.of());
    return values.stream()
        .flatMap(value -> attempt(key, () -> read.apply(value)).stream())
        .toList();
  }

  private <T> Optional<T> attempt(String key, Supplier<T> read) {
    try {
      return Optional.of(read.get());
    } catch (InputException bad) {
      problems.add("in '" + key + "', " + bad.getMessage());
      return Optional.empty();
    }
  }

  private Glob glob(JsonElement json) {
    return Glob.of(folder, string(json));
  }

  private Path path(JsonElement json) {
    return Uris.resolve(folder, string(json)).orElseThrow(() -> isNot(json, "a path"));
  }

  private static Optional<Severity> severity(String label) {
    Optional<Severity> severity = Severity.named(label);
    if (severity.isEmpty() && !label.equals("off")) {
      throw new InputException(
          Words.quoted(label) + " is not a severity; use error, warning, information, hint or off");
    }
    return severity;
  }

  private static Map<String, String> names(JsonElement json) {
    return object(json).entrySet().stream()
        .collect(
            Collectors.toUnmodifiableMap(Map.Entry::getKey, entry -> string(entry.getValue())));
  }

  private static int lookahead(JsonElement json) {
    return IntStream.rangeClosed(1, Limits.LOOKAHEAD)
        .filter(k -> json.equals(new JsonPrimitive(k)))
        .findFirst()
        .orElseThrow(() -> isNot(json, "a whole number from 1 to " + Limits.LOOKAHEAD));
  }

  private static JsonObject object(JsonElement json) {
    if (!json.isJsonObject()) {
      throw isNot(json, "an object");
    }
    return json.getAsJsonObject();
  }

  private static String string(JsonElement json) {
    if (!(json instanceof JsonPrimitive value && value.isString())) {
      throw isNot(json, "a string");
    }
    return json.getAsString();
  }

  private static InputException isNot(JsonElement json, String expected) {
    return new InputException(
        Words.visible(Words.shorten(json.toString(), 40)) + " is not " + expected);
  }
}
