package dev.gramlens;

import dev.gramlens.cli.Cli;
import dev.gramlens.core.Threads;
import dev.gramlens.lsp.Server;
import java.util.List;
import java.util.function.IntSupplier;

/** The entry point: the language server, or one command. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    List<String> arguments = List.of(args);
    // An editor waits for the server to start, so the command-line parser is not even loaded for
    // it.
    IntSupplier program =
        asksForServer(arguments) ? () -> Server.serveStdio() : () -> Cli.run(arguments);
    Threads.named("main").newThread(() -> exitWith(program)).start();
  }

  private static boolean asksForServer(List<String> arguments) {
    return (arguments.contains("lsp") || arguments.contains("--stdio"))
        && arguments.stream()
            .allMatch(
                word ->
                    word.equals("lsp")
                        || word.equals("--stdio")
                        || word.startsWith("--clientProcessId="));
  }

  private static void exitWith(IntSupplier program) {
    int status = 2;
    try {
      status = program.getAsInt();
    } catch (RuntimeException | Error bug) {
      System.err.println("gramlens: internal error: " + bug);
    } finally {
      System.exit(status);
    }
  }
}
