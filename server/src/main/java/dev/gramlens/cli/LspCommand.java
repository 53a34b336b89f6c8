package dev.gramlens.cli;

import dev.gramlens.lsp.Server;
import picocli.CommandLine.Command;

/** The server as a command. A plain {@code lsp} starts faster, as it does not come this way. */
@Command(
    name = "lsp",
    description = "Serve the Language Server Protocol on standard input and output.",
    footer = "An editor starts this command. 'gramlens --stdio' does the same.")
final class LspCommand extends Subcommand {
  @Override
  ExitStatus run() {
    return Server.serveStdio() == 0 ? ExitStatus.HOLDS : ExitStatus.FAILS;
  }
}
