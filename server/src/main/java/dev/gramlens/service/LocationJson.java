package dev.gramlens.service;

import dev.gramlens.core.Location;

/** A location as LSP writes it. */
public record LocationJson(String uri, RangeJson range) {
  public static LocationJson of(Location location) {
    return new LocationJson(location.source().uri(), RangeJson.of(location));
  }
}
