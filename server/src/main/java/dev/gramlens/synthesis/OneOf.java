package dev.gramlens.synthesis;

import dev.gramlens.core.Ints;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** An unknown symbol: exactly one of the literals is true, and selects the value with its index. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record OneOf(int[] values, int[] literals) {
  static OneOf known(int value) {
    return new OneOf(new int[] {value}, new int[] {Formula.TRUE});
  }

  /** The values must ascend. */
  static OneOf unknown(Formula formula, int[] values) {
    int[] literals = IntStream.of(values).map(value -> formula.variable()).toArray();
    formula.clause(literals);
    for (int later = 1; later < literals.length; later++) {
      for (int earlier = 0; earlier < later; earlier++) {
        formula.clause(-literals[earlier], -literals[later]);
      }
    }
    return new OneOf(values, literals);
  }

  int is(int value) {
    int index = Arrays.binarySearch(values, value);
    return index < 0 ? Formula.FALSE : literals[index];
  }

  /** The literals of the values that pass the test. */
  Ints where(IntPredicate test) {
    return Ints.of(IntStream.of(values).filter(test).map(this::is).toArray());
  }

  /** A literal that equals the selected value's entry in {@code bySymbol}. */
  int select(Formula formula, int[] bySymbol) {
    if (values.length == 1) {
      return bySymbol[values[0]];
    }
    int selected = formula.variable();
    for (int index = 0; index < values.length; index++) {
      formula.clause(-literals[index], -bySymbol[values[index]], selected);
      formula.clause(-literals[index], bySymbol[values[index]], -selected);
    }
    return selected;
  }

  int valueIn(Formula solved) {
    return IntStream.of(values).filter(value -> solved.holds(is(value))).findFirst().orElseThrow();
  }
}
