package dev.gramlens.protocol;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** One server for all the tests of a class, so each also shows that the others left it working. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class SharedServer {
  Editor editor;
  Path folder;

  @BeforeAll
  void start() throws IOException {
    editor =
        Editor.initialized(
            """
            {window: {workDoneProgress: true},
             workspace: {configuration: true, didChangeWatchedFiles: {dynamicRegistration: true}}}
            """);
  }

  @BeforeEach
  void useFolder(@TempDir Path fresh) {
    folder = fresh;
  }

  @AfterAll
  void stop() {
    editor.close();
  }

  Document open(String name, String text) {
    return new Document(editor, folder.resolve(name), text);
  }
}
