package dev.gramlens.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TyposTest {
  private static final List<String> NAMES = List.of("expr", "statement", "ID");

  @ParameterizedTest
  @CsvSource({"epxr, expr", "exp, expr", "statmnt, statement", "id, ID"})
  void findsTheNameThatWasMeant(String typed, String meant) {
    assertThat(Typos.nearest(typed, NAMES)).contains(meant);
  }

  @ParameterizedTest
  @ValueSource(strings = {"term", "IF", "expr"})
  void suggestsNothingFarOffOrTheSame(String typed) {
    assertThat(Typos.suggestion(typed, NAMES)).isEmpty();
  }
}
