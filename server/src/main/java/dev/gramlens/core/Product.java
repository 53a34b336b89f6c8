package dev.gramlens.core;

import static java.util.Objects.requireNonNullElse;

/** How gramlens introduces itself. */
public final class Product {
  public static final String NAME = "gramlens";

  private Product() {}

  /** The version in the jar's manifest. Classes outside a jar have none. */
  public static String version() {
    return requireNonNullElse(Product.class.getPackage().getImplementationVersion(), "unreleased");
  }
}
