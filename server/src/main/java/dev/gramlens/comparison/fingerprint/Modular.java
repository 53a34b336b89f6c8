package dev.gramlens.comparison.fingerprint;

/** Arithmetic in the field of integers modulo the prime 2^61 - 1. */
final class Modular {
  private static final int BITS = 61;
  static final long PRIME = (1L << BITS) - 1;

  private Modular() {}

  static long add(long first, long second) {
    long excess = first + second - PRIME;
    return excess + (excess >> 63 & PRIME);
  }

  static long multiply(long first, long second) {
    long low = first * second;
    // 2^61 is 1 in this field, so the bits above the 61st are simply added to those below.
    long above = Math.multiplyHigh(first, second) << (Long.SIZE - BITS) | low >>> BITS;
    return add(low & PRIME, above);
  }
}
