package dev.gramlens.lookahead;

import static java.util.stream.Collectors.joining;

import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Terminal;
import java.util.List;

/** A conflict, and what more lookahead does for its decision. */
public record Explanation(Clash clash, Resolution resolution) {
  private static final int MOST_TOKENS_SHOWN = 20;

  /** How to reach the conflict, then what resolves it. */
  public List<String> lines(Cfg cfg) {
    return List.of(
        "Example: "
            + position(cfg, clash)
            + ", the lookahead "
            + shown(cfg, clash.lookahead())
            + " fits both.",
        outlook(cfg));
  }

  private String outlook(Cfg cfg) {
    return switch (resolution.kind()) {
      case MORE_LOOKAHEAD ->
          "%d tokens of lookahead decide it, and no fewer.".formatted(resolution.k());
      case LEFT_RECURSION -> "No lookahead decides it, because of left recursion.";
      case AMBIGUITY ->
          "No lookahead decides it: " + ambiguity(cfg, resolution.evidence().orElseThrow()) + ".";
      case UNBOUNDED_PREFIX ->
          "No fixed lookahead decides it: two choices share a prefix of unbounded length.";
      case UNKNOWN ->
          resolution.k() == 1
              ? "Whether more lookahead decides it is not known."
              : "No k up to %d decides it; whether a larger one does is not known."
                  .formatted(resolution.k());
    };
  }

  private static String ambiguity(Cfg cfg, Clash clash) {
    return position(cfg, clash)
        + ", "
        + (clash.lookahead().isEmpty()
            ? "there are two ways to match nothing"
            : shown(cfg, clash.lookahead()) + " can be matched in two ways");
  }

  private static String position(Cfg cfg, Clash clash) {
    return clash
        .prefix(cfg)
        .map(prefix -> prefix.isEmpty() ? "at the start" : "after " + shown(cfg, prefix))
        .orElse("after a very long input");
  }

  static String shown(Cfg cfg, Ints word) {
    int hidden = Math.max(0, word.size() - MOST_TOKENS_SHOWN);
    return (hidden > 0 ? "... " : "")
        + word.from(hidden).stream()
            .mapToObj(token -> token == Terminal.END ? "EOF" : cfg.name(token))
            .collect(joining(" "));
  }
}
