package dev.gramlens.editing;

import dev.gramlens.notation.GrammarFile;
import dev.gramlens.testing.TestProject;
import dev.gramlens.workspace.Model;
import java.nio.file.Path;

/** An open file, with the cursor where its text had a ‸. */
record Caret(Model model, GrammarFile file, int offset) {
  static Caret in(Path folder, String name, String marked) {
    Model model = new TestProject(folder).open(name, marked.replace("‸", "")).model(name);
    return new Caret(model, model.files().get(0), marked.indexOf('‸'));
  }
}
