package dev.gramlens.cli;

import static java.util.Objects.requireNonNull;

import dev.gramlens.core.InputException;
import dev.gramlens.core.Product;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/**
 * What all commands share: help, colour, the two streams, and the treatment of bad input. A new
 * command extends this or {@link RequestCommand}, and takes a line in {@link Cli}.
 */
@Command(
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    descriptionHeading = "%n",
    parameterListHeading = "%nArguments:%n",
    optionListHeading = "%nOptions:%n",
    footerHeading = "%n")
abstract class Subcommand implements Callable<Integer> {
  @Spec @Nullable CommandSpec spec;

  @Option(
      names = "--color",
      order = 98,
      paramLabel = "WHEN",
      description = "auto (default: on a terminal, unless NO_COLOR is set), always or never.")
  Colour colour = Colour.AUTO;

  @Option(
      names = {"-h", "--help"},
      order = 99,
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  /** Does the work. An {@link InputException} is shown as it is, and gives exit status 2. */
  abstract ExitStatus run();

  @Override
  public final Integer call() {
    try {
      return run().number();
    } catch (InputException refusal) {
      complain(refusal);
      return ExitStatus.BAD_INPUT.number();
    } finally {
      out().flush();
    }
  }

  final Printer out() {
    return new Printer(requireNonNull(spec).commandLine().getOut(), colour.appliesTo("stdout"));
  }

  final Printer err() {
    return new Printer(requireNonNull(spec).commandLine().getErr(), colour.appliesTo("stderr"));
  }

  final void complain(InputException refusal) {
    out().flush();
    Printer err = err();
    refusal.findings().forEach(new FindingPrinter(err)::print);
    err.add(Style.BAD, Product.NAME + ": ").line(refusal.getMessage());
    err.flush();
  }
}
