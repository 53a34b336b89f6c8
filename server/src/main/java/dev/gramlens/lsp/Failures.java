package dev.gramlens.lsp;

import static java.util.Objects.requireNonNullElse;

import dev.gramlens.core.InputException;
import dev.gramlens.core.Limits;
import dev.gramlens.core.Product;
import dev.gramlens.core.Words;
import java.util.concurrent.CompletionException;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** Turns whatever a handler throws into an error of the protocol, so that it costs one message. */
final class Failures {
  private static final int MOST_CHARACTERS = 200;

  private Failures() {}

  static ResponseErrorException error(ResponseErrorCode code, String message) {
    return new ResponseErrorException(new ResponseError(code, message, null));
  }

  static ResponseError describe(Throwable failure) {
    if (failure instanceof CompletionException && failure.getCause() != null) {
      return describe(failure.getCause());
    }
    if (failure instanceof ResponseErrorException known) {
      return known.getResponseError();
    }
    if (failure instanceof InputException refusal) {
      return new ResponseError(ResponseErrorCode.InvalidParams, explain(refusal), null);
    }
    if (failure instanceof OutOfMemoryError) {
      return new ResponseError(ResponseErrorCode.InvalidParams, Limits.OUT_OF_MEMORY, null);
    }
    System.getLogger(Product.NAME).log(System.Logger.Level.ERROR, "internal error", failure);
    return new ResponseError(ResponseErrorCode.InternalError, "internal error: " + failure, null);
  }

  /** What a JSON parser's exception says, without the links and dumps that follow. */
  static String firstLine(Throwable fault) {
    String message = String.valueOf(requireNonNullElse(fault.getCause(), fault).getMessage());
    return Words.shorten(message.lines().findFirst().orElse(""), MOST_CHARACTERS);
  }

  private static String explain(InputException refusal) {
    return refusal.getMessage()
        + refusal.findings().stream()
            .findFirst()
            .map(
                first ->
                    "\n%s:%d: %s"
                        .formatted(
                            first.location().source().fileName(),
                            first.location().start().line() + 1,
                            first.message()))
            .orElse("");
  }
}
