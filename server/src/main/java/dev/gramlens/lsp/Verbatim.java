package dev.gramlens.lsp;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;

/** JSON that is sent as it is. LSP4J would drop its null members, which the command line prints. */
record Verbatim(JsonElement json) {
  static final class Writer extends TypeAdapter<Verbatim> {
    @Override
    public void write(JsonWriter out, Verbatim value) throws IOException {
      out.jsonValue(value.json().toString());
    }

    @Override
    public Verbatim read(JsonReader in) {
      return new Verbatim(JsonParser.parseReader(in));
    }
  }
}
