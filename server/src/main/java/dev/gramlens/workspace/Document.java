package dev.gramlens.workspace;

import dev.gramlens.core.Source;

/**
 * One version of a text that is open in an editor.
 *
 * @param languageId what the editor calls its language; it matters only where the extension is
 *     unknown
 */
public record Document(Source source, int version, String languageId) {
  /** The URI as the editor spells it. */
  public String uri() {
    return source.uri();
  }
}
