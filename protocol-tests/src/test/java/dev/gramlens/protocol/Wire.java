package dev.gramlens.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;

/** Messages in frames, on the standard streams of a server process. */
final class Wire {
  private static final String LENGTH = "Content-Length: ";

  private Wire() {}

  static byte[] frame(String body) {
    return (LENGTH + body.getBytes(UTF_8).length + "\r\n\r\n" + body).getBytes(UTF_8);
  }

  /** The next message, or nothing at the end. Anything else on the stream is a failure. */
  static Optional<JsonObject> read(InputStream in) throws IOException {
    StringBuilder header = new StringBuilder();
    while (header.indexOf("\r\n\r\n") < 0) {
      int next = in.read();
      if (next < 0) {
        assertThat(header).as("text after the last message").isEmpty();
        return Optional.empty();
      }
      header.append((char) next);
    }
    assertThat(header).as("text between messages").startsWith(LENGTH);
    byte[] body = in.readNBytes(Integer.parseInt(header.substring(LENGTH.length()).strip()));
    return Optional.of(JsonParser.parseString(new String(body, UTF_8)).getAsJsonObject());
  }
}
