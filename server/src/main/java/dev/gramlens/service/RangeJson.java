package dev.gramlens.service;

import dev.gramlens.core.Location;
import dev.gramlens.core.Position;

/** A range as LSP writes it. */
public record RangeJson(Position start, Position end) {
  public static RangeJson of(Location location) {
    return new RangeJson(location.start(), location.end());
  }
}
