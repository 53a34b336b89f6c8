package dev.gramlens.service;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import dev.gramlens.core.InputException;
import dev.gramlens.core.Words;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Checks that JSON has the shape of a record. Gson alone would leave nulls and convert silently.
 */
final class Shapes {
  private Shapes() {}

  /** Recurses on the type and not on the input. Fields that the record lacks are let through. */
  static void check(JsonElement json, Type type, String path) {
    if (type instanceof ParameterizedType generic) {
      checkCollection(json, generic, path);
    } else if (type instanceof Class<?> record && record.isRecord()) {
      checkRecord(json, record, path);
    } else if (type == String.class) {
      require(json instanceof JsonPrimitive value && value.isString(), path, "a string");
    } else if (type == Boolean.class || type == boolean.class) {
      require(json instanceof JsonPrimitive value && value.isBoolean(), path, "true or false");
    } else if (type == Integer.class || type == int.class) {
      checkWhole(json, Integer.SIZE, path);
    } else if (type == Long.class || type == long.class) {
      checkWhole(json, Long.SIZE, path);
    }
  }

  private static void checkRecord(JsonElement json, Class<?> record, String path) {
    require(json.isJsonObject(), path, "an object");
    for (RecordComponent component : record.getRecordComponents()) {
      String name = path.isEmpty() ? component.getName() : path + "." + component.getName();
      JsonElement value = json.getAsJsonObject().get(component.getName());
      boolean nullable = component.getAnnotatedType().isAnnotationPresent(Nullable.class);
      if (value == null && !nullable && component.getType() != boolean.class) {
        throw new InputException("the parameter '" + name + "' is missing");
      }
      if (value != null && !(nullable && value.isJsonNull())) {
        check(value, component.getGenericType(), name);
      }
    }
  }

  private static void checkCollection(JsonElement json, ParameterizedType type, String path) {
    Type[] arguments = type.getActualTypeArguments();
    if (type.getRawType() == Map.class) {
      require(json.isJsonObject(), path, "an object");
      json.getAsJsonObject()
          .asMap()
          .forEach((key, value) -> check(value, arguments[1], path + "." + key));
    } else {
      require(json.isJsonArray(), path, "a list");
      JsonArray items = json.getAsJsonArray();
      for (int index = 0; index < items.size(); index++) {
        check(items.get(index), arguments[0], path + "[" + index + "]");
      }
    }
  }

  private static void checkWhole(JsonElement json, int bits, String path) {
    require(
        json instanceof JsonPrimitive value
            && value.isNumber()
            && json.getAsDouble() == Math.rint(json.getAsDouble()),
        path,
        "a whole number");
    require(
        Math.abs(json.getAsDouble()) < Math.pow(2, bits - 1),
        path,
        "a number of at most " + bits + " bits");
  }

  private static void require(boolean holds, String path, String expected) {
    if (!holds) {
      throw new InputException(
          (path.isEmpty() ? "the parameters" : "the parameter " + Words.quoted(path))
              + " must be "
              + expected);
    }
  }
}
