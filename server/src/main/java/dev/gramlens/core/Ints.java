package dev.gramlens.core;

import com.carrotsearch.hppc.BitMixer;
import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An immutable sequence of numbers that can be a key: a word, a sentential form or a set. */
public final class Ints implements Comparable<Ints> {
  public static final Ints EMPTY = new Ints(new int[0]);

  private final int[] values;
  private final int hash;

  private Ints(int[] values) {
    this.values = values;
    int mixed = values.length;
    for (int value : values) {
      mixed = Integer.rotateLeft((mixed + value) * 0x9E3779B1, 13);
    }
    this.hash = mixed;
  }

  /** Takes the array over: the caller must not change it afterwards. */
  public static Ints of(int... values) {
    return new Ints(values);
  }

  public static Ints of(IntArrayList values) {
    return new Ints(values.toArray());
  }

  /** The distinct values in ascending order. */
  public static Ints setOf(IntArrayList values) {
    int[] sorted = values.toArray();
    Arrays.sort(sorted);
    int size = 0;
    for (int value : sorted) {
      if (size == 0 || sorted[size - 1] != value) {
        sorted[size++] = value;
      }
    }
    return new Ints(size == sorted.length ? sorted : Arrays.copyOf(sorted, size));
  }

  public int size() {
    return values.length;
  }

  public boolean isEmpty() {
    return values.length == 0;
  }

  public int get(int index) {
    return values[index];
  }

  public int last() {
    return values[values.length - 1];
  }

  public Ints slice(int from, int to) {
    return new Ints(Arrays.copyOfRange(values, from, to));
  }

  public Ints from(int index) {
    return slice(index, values.length);
  }

  public Ints concat(Ints suffix) {
    int[] joined = Arrays.copyOf(values, values.length + suffix.values.length);
    System.arraycopy(suffix.values, 0, joined, values.length, suffix.values.length);
    return new Ints(joined);
  }

  public Ints append(int value) {
    return concat(of(value));
  }

  public Ints map(IntUnaryOperator change) {
    int[] changed = new int[values.length];
    for (int i = 0; i < values.length; i++) {
      changed[i] = change.applyAsInt(values[i]);
    }
    return new Ints(changed);
  }

  public boolean contains(int wanted) {
    for (int value : values) {
      if (value == wanted) {
        return true;
      }
    }
    return false;
  }

  /** A hash wide enough to stand for the sequence in a set of millions. */
  public long wideHash() {
    long mixed = 1;
    for (int value : values) {
      mixed = BitMixer.mix64(mixed + value);
    }
    return mixed;
  }

  public IntStream stream() {
    return Arrays.stream(values);
  }

  /** The values themselves, for loops. Do not change them. */
  public int[] array() {
    return values;
  }

  /** Shorter first, then by the values in order. */
  @Override
  public int compareTo(Ints other) {
    return size() != other.size() ? size() - other.size() : Arrays.compare(values, other.values);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Ints ints && hash == ints.hash && Arrays.equals(values, ints.values);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return Arrays.toString(values);
  }
}
