package dev.gramlens.cli;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;

/** The outcome of a command that ran in this process. */
record Terminal(int status, String out, String err) {
  static Terminal run(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Cli.run(
            Stream.of(arguments).map(Object::toString).toList(),
            new PrintWriter(out),
            new PrintWriter(err));
    return new Terminal(status, out.toString(), err.toString());
  }

  JsonObject json() {
    return JsonParser.parseString(out).getAsJsonObject();
  }
}
