package dev.gramlens.comparison.fingerprint;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModularTest {
  @ParameterizedTest
  @ValueSource(longs = {0, 1, 2})
  void agreesWithBigIntegers(long seed) {
    Modular field = new Modular(seed);
    BigInteger prime = BigInteger.valueOf(field.prime());
    BigInteger scale = BigInteger.ONE.shiftLeft(Long.SIZE).modInverse(prime);
    long[] values =
        LongStream.concat(
                LongStream.of(0, 1, 2, 1L << 60, field.prime() - 1),
                new Random(1).longs(60, 0, field.prime()))
            .toArray();
    for (long first : values) {
      for (long second : values) {
        BigInteger big = BigInteger.valueOf(first);
        assertThat(field.add(first, second))
            .isEqualTo(big.add(BigInteger.valueOf(second)).mod(prime).longValue());
        assertThat(field.multiply(first, second))
            .isEqualTo(
                big.multiply(BigInteger.valueOf(second)).multiply(scale).mod(prime).longValue());
      }
    }
  }
}
