package dev.gramlens.service;

import com.google.gson.JsonElement;
import dev.gramlens.core.InputException;
import dev.gramlens.core.Limits;
import dev.gramlens.core.Words;
import java.math.BigInteger;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;

/** The parameters of {@code grammar/generate} that choose sentences, checked and with defaults. */
record Selection(Kind kind, int count, OptionalInt length, BigInteger index) {
  private static final int DEFAULT_COUNT = 10;
  private static final int MOST_DIGITS = 100_000;

  /** The ways to choose. */
  enum Kind {
    VARIED,
    UNIFORM,
    INDEXED,
    SHORTEST,
    COVER
  }

  static Selection of(GenerateRequest.Parameters params) {
    Optional<BigInteger> index =
        Optional.ofNullable(params.index())
            .filter(json -> !json.isJsonNull())
            .map(Selection::index);
    Kind kind = kind(params, index.isPresent());
    int usualCount =
        switch (kind) {
          case INDEXED -> 1;
          case COVER -> Limits.SENTENCES_IN_A_RUN;
          default -> DEFAULT_COUNT;
        };
    return new Selection(
        kind,
        Limits.within(
            "the count",
            Objects.requireNonNullElse(params.count(), usualCount),
            0,
            Limits.SENTENCES_IN_A_RUN),
        params.length() == null
            ? OptionalInt.empty()
            : OptionalInt.of(
                Limits.within("the length", params.length(), 0, Limits.COUNTED_LENGTH)),
        index.orElse(BigInteger.ZERO));
  }

  int minLength() {
    return length.orElse(0);
  }

  int maxLength() {
    return length.orElse(Limits.COUNTED_LENGTH);
  }

  private static Kind kind(GenerateRequest.Parameters params, boolean hasIndex) {
    if (params.cover()) {
      if (hasIndex || params.shortest() || params.length() != null) {
        throw new InputException(
            "'cover' chooses its own sentences; leave out 'length', 'index' and 'shortest'");
      }
      return Kind.COVER;
    }
    if (hasIndex && params.shortest()) {
      throw new InputException(
          "'index' numbers trees and 'shortest' lists sentences; give only one of them");
    }
    if (hasIndex || params.shortest()) {
      return hasIndex ? Kind.INDEXED : Kind.SHORTEST;
    }
    return params.length() == null ? Kind.VARIED : Kind.UNIFORM;
  }

  private static BigInteger index(JsonElement json) {
    String digits = json.isJsonPrimitive() ? json.getAsString() : json.toString();
    if (digits.length() > MOST_DIGITS || !digits.matches("[0-9]+")) {
      throw new InputException(
          "the index must be a whole number from 0 on, of at most "
              + MOST_DIGITS
              + " decimal digits, not "
              + Words.quoted(Words.shorten(digits, 40)));
    }
    return new BigInteger(digits);
  }
}
