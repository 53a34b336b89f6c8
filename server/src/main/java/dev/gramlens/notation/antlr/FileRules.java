package dev.gramlens.notation.antlr;

import dev.gramlens.core.Code;
import dev.gramlens.core.Finding;
import dev.gramlens.core.Severity;
import dev.gramlens.core.Span;
import dev.gramlens.grammar.Rule;
import dev.gramlens.notation.Declaration;
import dev.gramlens.notation.Declaration.Kind;
import dev.gramlens.notation.GrammarFile;
import dev.gramlens.notation.HostCode;
import dev.gramlens.notation.NameFindings;
import dev.gramlens.notation.Notation;
import java.text.Normalizer;
import java.util.List;

/**
 * What ANTLR demands of a file as a whole: one header, and only what that kind of grammar may hold.
 */
final class FileRules {
  private FileRules() {}

  static void check(GrammarFile file, NameFindings findings) {
    if (file.statements().isEmpty()) {
      return;
    }
    List<Declaration> headers = file.declarations(Kind.GRAMMAR);
    // Some file systems store an accent apart from its letter.
    String fileName = Normalizer.normalize(file.source().fileName(), Normalizer.Form.NFC);
    String stem = fileName.replaceFirst("(?i)\\.g4$", "");
    if (headers.isEmpty()) {
      if (file.notation() == Notation.ANTLR4 && file.statements().get(0).findings().isEmpty()) {
        findings.add(missingHeader(file, stem.matches("\\p{L}\\w*") ? stem : "Name"));
      }
      return;
    }
    Declaration header = headers.get(0);
    if (!stem.equals(fileName) && !stem.equals(header.name())) {
      // Not an error, although ANTLR refuses it: a renamed copy must still serve as a reference.
      findings.add(
          new Finding(
              Code.SYNTAX_ERROR,
              Severity.INFORMATION,
              file.source().at(header.span()),
              "ANTLR generates code for the grammar '"
                  + header.name()
                  + "' only from a file named "
                  + header.name()
                  + ".g4"));
    }
    headers.stream()
        .skip(1)
        .forEach(
            again ->
                findings.add(
                    error(
                        file, again.span(), "a file holds only one grammar; delete this header")));
    if (!header.value().equals("lexer")) {
      file.declarations(Kind.MODE)
          .forEach(
              mode ->
                  findings.add(
                      error(
                          file,
                          mode.span(),
                          "only a 'lexer grammar' can have modes; move the lexer rules to a file of"
                              + " their own")));
    }
    for (Rule rule : file.rules()) {
      String kind = rule.is(Rule.Trait.LEXER) ? "lexer" : "parser";
      if (!header.value().isEmpty() && !header.value().equals(kind)) {
        findings.add(
            error(
                file,
                rule.nameSpan(),
                "by the case of its first letter '%s' is a %s rule, which a %s grammar cannot hold"
                    .formatted(rule.name(), kind, header.value())));
      }
    }
  }

  private static Finding missingHeader(GrammarFile file, String name) {
    int start = file.statements().get(0).span().start();
    String header = "grammar " + name + ";";
    return error(
            file,
            new Span(start, HostCode.lineEnd(file.source().text(), start)),
            "an ANTLR grammar starts with its name: add '" + header + "'")
        .withFix(
            "Add '" + header + "'",
            file.source().at(new Span(start, start)),
            header + (file.source().text().contains("\r\n") ? "\r\n" : "\n"));
  }

  private static Finding error(GrammarFile file, Span span, String message) {
    return new Finding(Code.SYNTAX_ERROR, Severity.ERROR, file.source().at(span), message);
  }
}
