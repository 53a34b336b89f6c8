package dev.gramlens.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Finding;
import dev.gramlens.service.CompareRequest;
import dev.gramlens.service.Diagnoser;
import dev.gramlens.workspace.GrammarRef;
import dev.gramlens.workspace.Model;
import dev.gramlens.workspace.Uris;
import dev.gramlens.workspace.Workspace;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A workspace over a temporary folder. Files are named by their paths inside it. */
public final class TestProject {
  private final Path folder;
  private final Workspace workspace = new Workspace();

  public TestProject(Path folder) {
    this.folder = folder;
  }

  public Workspace workspace() {
    return workspace;
  }

  public Path path(String name) {
    return folder.resolve(name);
  }

  public String uri(String name) {
    return Uris.of(path(name));
  }

  public GrammarRef ref(String name) {
    return GrammarRef.of(path(name));
  }

  /** Writes a file; in a JSON file, single quotes stand for double ones. */
  public TestProject write(String name, String text) {
    return write(name, (name.endsWith(".json") ? text.replace('\'', '"') : text).getBytes(UTF_8));
  }

  public TestProject write(String name, byte[] bytes) {
    try {
      Files.createDirectories(path(name).getParent());
      Files.write(path(name), bytes);
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public TestProject open(String name, String text) {
    workspace.open(uri(name), 1, text);
    return this;
  }

  public Model model(String name) {
    return workspace.snapshot().model(ref(name));
  }

  /** The findings of tier 1. */
  public List<Finding> findings(String name) {
    return Diagnoser.quick(workspace.snapshot(), ref(name), Budget.unlimited()).findings();
  }

  /** The findings of tier 1, each as its severity, its code and the text that it marks. */
  public List<String> summary(String name) {
    return findings(name).stream()
        .map(
            finding ->
                finding.severity().label()
                    + " "
                    + finding.code().id()
                    + " "
                    + finding.location().excerpt())
        .toList();
  }

  /** What a verdict on the grammar says that it rests on. */
  public List<String> assumptions(String name) {
    CompareRequest.Parameters withItself =
        new CompareRequest.Parameters(ref(name), ref(name), null, null, null, false, 0L, null);
    return new CompareRequest()
        .run(workspace.snapshot(), withItself, Budget.unlimited()).assumptions().stream()
            .distinct()
            .toList();
  }
}
