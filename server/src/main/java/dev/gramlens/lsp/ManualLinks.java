package dev.gramlens.lsp;

import dev.gramlens.core.Code;
import dev.gramlens.core.Finding;
import dev.gramlens.core.Lazy;
import dev.gramlens.service.DiagnosticJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * Links each diagnostic to its section of the manual that is installed with the server. Whatever
 * starts the server names that page in the system property {@code gramlens.diagnosticsPage}.
 */
final class ManualLinks {
  private static final String HEADING = "## ";

  private final Client client;
  private final Lazy<Map<Code, String>> sections = new Lazy<>(ManualLinks::findSections);

  ManualLinks(Client client) {
    this.client = client;
  }

  List<DiagnosticJson> diagnostics(List<Finding> findings) {
    Map<Code, String> links =
        client.supports("textDocument.publishDiagnostics.codeDescriptionSupport")
            ? sections.get()
            : Map.of();
    return findings.stream()
        .map(finding -> DiagnosticJson.of(finding, links.get(finding.code())))
        .toList();
  }

  private static Map<Code, String> findSections() {
    String location = System.getProperty("gramlens.diagnosticsPage");
    if (location == null) {
      return Map.of();
    }
    try {
      Path page = Path.of(location).toAbsolutePath();
      List<String> lines = Files.readAllLines(page);
      Map<Code, String> links = new EnumMap<>(Code.class);
      for (Code code : Code.values()) {
        // An editor that opens a file goes to a line, but not to a heading.
        int index = lines.indexOf(HEADING + code.id());
        links.put(code, page.toUri() + "#L" + Math.max(1, index + 1));
      }
      return links;
    } catch (IOException | InvalidPathException notInstalled) {
      return Map.of();
    }
  }
}
