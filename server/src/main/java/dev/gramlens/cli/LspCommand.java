package dev.gramlens.cli;

import dev.gramlens.core.InputException;
import picocli.CommandLine.Command;

/** Describes the server in the help. */
@Command(
    name = "lsp",
    description = "Serve the Language Server Protocol on standard input and output.",
    footer = "An editor starts this command. 'gramlens --stdio' does the same.")
final class LspCommand extends Subcommand {
  @Override
  ExitStatus run() {
    // A plain "lsp" never reaches the command-line parser.
    throw new InputException("'lsp' takes no options");
  }
}
