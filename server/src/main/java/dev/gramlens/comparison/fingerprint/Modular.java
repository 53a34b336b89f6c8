package dev.gramlens.comparison.fingerprint;

import java.math.BigInteger;
import java.util.Random;

/**
 * Arithmetic modulo a random prime of 61 bits. With a fixed prime, a grammar could give a word just
 * that many derivations, and the word would count as absent on every run.
 *
 * <p>Products are Montgomery's: each is also divided by 2^64. All derivations of one length take
 * the same number of products, so that scales whole fingerprints, and both sides' alike.
 */
public final class Modular {
  private static final int BITS = 61;

  private final long prime;

  /** The prime's inverse modulo 2^64. */
  private final long inverse;

  private final long one;

  public Modular(long seed) {
    BigInteger chosen = BigInteger.probablePrime(BITS, new Random(seed));
    prime = chosen.longValue();
    one = BigInteger.ONE.shiftLeft(Long.SIZE).mod(chosen).longValue();
    inverse = chosen.modInverse(BigInteger.ONE.shiftLeft(Long.SIZE)).longValue();
  }

  /** The factor that leaves a number as it is. */
  public long one() {
    return one;
  }

  public long prime() {
    return prime;
  }

  public long add(long first, long second) {
    return raised(first + second - prime);
  }

  public long multiply(long first, long second) {
    // This multiple of the prime has the product's low half, so the difference is in the high
    // halves.
    long multiple = first * second * inverse;
    return raised(Math.multiplyHigh(first, second) - Math.multiplyHigh(multiple, prime));
  }

  private long raised(long value) {
    return value + (value >> 63 & prime);
  }
}
