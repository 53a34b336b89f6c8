package dev.gramlens.comparison.fingerprint;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class ModularTest {
  @Test
  void agreesWithBigIntegers() {
    BigInteger prime = BigInteger.valueOf(Modular.PRIME);
    long[] values =
        LongStream.concat(
                LongStream.of(0, 1, 2, 1L << 60, Modular.PRIME - 1),
                new Random(1).longs(60, 0, Modular.PRIME))
            .toArray();
    for (long first : values) {
      for (long second : values) {
        BigInteger big = BigInteger.valueOf(first);
        assertThat(Modular.add(first, second))
            .isEqualTo(big.add(BigInteger.valueOf(second)).mod(prime).longValue());
        assertThat(Modular.multiply(first, second))
            .isEqualTo(big.multiply(BigInteger.valueOf(second)).mod(prime).longValue());
      }
    }
  }
}
