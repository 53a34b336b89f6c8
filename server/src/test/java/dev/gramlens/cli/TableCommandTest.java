package dev.gramlens.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TableCommandTest {
  private static final String NOT_STRONG = "S -> x A p q | y A q q\nA -> p | ε";
  @TempDir Path folder;

  private Terminal table(String grammar, Object... options) throws IOException {
    return Terminal.run(
        Stream.concat(
                Stream.of("table", Files.writeString(folder.resolve("g.gram"), grammar)),
                Stream.of(options))
            .toArray());
  }

  @Test
  void printsSetsChainsAndAGridInTheAuthorsText() throws IOException {
    Terminal run = table("List -> [ Item (, Item)* ]\nItem -> n", "--why");
    assertThat(run.status()).isZero();
    assertThat(run.out().lines())
        .contains(
            "Item  no        n      , ]",
            "    ',' can come after Item in List -> [ Item (, Item)* ]",
            "List: (, Item)*  2  .  3  .",
            "LL(1): no conflicts");
  }

  @Test
  void conflictsFailAndNameTheLeastK() throws IOException {
    Terminal run = table(NOT_STRONG);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).contains("3/4!", "not LL(1): 1 conflict; the grammar is LL(2)");
    JsonObject conflict =
        table(NOT_STRONG, "--format", "json")
            .json()
            .getAsJsonArray("conflicts")
            .get(0)
            .getAsJsonObject();
    assertThat(conflict.get("prefix").toString()).isEqualTo("[\"x\"]");
    assertThat(conflict.get("leastK").getAsInt()).isEqualTo(2);
  }

  @Test
  void theContextMayDecideACell() throws IOException {
    Terminal run = table(NOT_STRONG, "-k", 2);
    assertThat(run.status()).isZero();
    assertThat(run.out())
        .contains(
            "In A on p q, the context decides", "3 after y", "4 after x", "FIRST2(A) = ε | p");
  }

  @Test
  void badOptionsAndLackOfTimeAreToldApart() throws IOException {
    assertThat(table(NOT_STRONG, "-k", 0).err()).contains("k must be from 1 to 16");
    assertThat(table(NOT_STRONG, "--rule", "B").status()).isEqualTo(2);
    assertThat(table(NOT_STRONG, "--timeout", 0).status()).isEqualTo(3);
  }
}
