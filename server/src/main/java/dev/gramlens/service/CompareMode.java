package dev.gramlens.service;

import dev.gramlens.comparison.predictive.Obstacles;
import dev.gramlens.core.InputException;
import dev.gramlens.core.Words;
import dev.gramlens.grammar.Tool;
import dev.gramlens.parsing.TreeOperators;
import dev.gramlens.workspace.Model;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What of two grammars is compared. */
public enum CompareMode {
  /** The sentences that the rules derive. */
  LANGUAGE,
  /** The sentences that their predictive parsers accept. */
  PARSER,
  /** Those sentences, and the trees that {@code ^} and {@code !} build for them. */
  AST;

  /** How requests name it. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  static CompareMode of(@Nullable String id) {
    List<String> ids = Stream.of(values()).map(CompareMode::id).toList();
    if (id != null && !ids.contains(id)) {
      throw new InputException(
          "'mode' takes " + Words.list(ids, ids.size(), "or") + ", not " + Words.quoted(id));
    }
    return id == null ? LANGUAGE : values()[ids.indexOf(id)];
  }

  /** Refuses a grammar that this mode cannot read. */
  void requireFit(Model model) {
    if (this == AST) {
      requireTreeOperators(model);
    }
    Optional<String> obstacle =
        this == LANGUAGE
            ? Optional.empty()
            : Obstacles.first(model.grammar(), model.settings().lookahead());
    if (obstacle.isPresent()) {
      throw new InputException(
          Words.visible(model.source().fileName())
              + " cannot be read as a predictive parser: "
              + obstacle.get());
    }
  }

  private static void requireTreeOperators(Model model) {
    Optional<String> obstacle =
        model.grammar().tool() == Tool.PREDICTIVE
            ? TreeOperators.obstacle(model.grammar(), model.start())
            : Optional.of(
                "only .g files have the tree operators ^ and !; use the mode 'parser' or"
                    + " 'language'");
    if (obstacle.isPresent()) {
      throw new InputException(
          "the trees of "
              + Words.visible(model.source().fileName())
              + " cannot be compared: "
              + obstacle.get());
    }
  }

  /** For requests that only know languages. */
  public static void requireLanguage(@Nullable String id, String what) {
    if (of(id) != LANGUAGE) {
      throw new InputException(what + " works only in the mode 'language'");
    }
  }
}
