package dev.gramlens.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gramlens.core.Limits;
import dev.gramlens.core.Product;
import dev.gramlens.core.Words;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code gramlens} command, which hands over to one of its subcommands. */
@Command(
    name = Product.NAME,
    usageHelpWidth = 100,
    synopsisSubcommandLabel = "COMMAND",
    abbreviateSynopsis = true,
    description =
        "Checks and compares grammars. A verdict is a proof, a re-parsed witness, or"
            + " 'unknown'.",
    descriptionHeading = "%n",
    optionListHeading = "%nOptions:%n",
    commandListHeading = "%nCommands:%n",
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:The property holds.",
      "1:It does not hold.",
      "2:Bad usage or unreadable input.",
      "3:Unknown: neither shown nor refuted in the time allowed."
    },
    footer = "%nRun 'gramlens COMMAND --help' for a command's options and examples.")
public final class Cli {
  private record Entry(String name, Supplier<Subcommand> command) {}

  /** Every command, in the order of the help. */
  private static final List<Entry> COMMANDS =
      List.of(
          new Entry("check", CheckCommand::new),
          new Entry("compare", CompareCommand::new),
          new Entry("conform", ConformCommand::new),
          new Entry("ambiguity", AmbiguityCommand::new),
          new Entry("table", TableCommand::new),
          new Entry("generate", GenerateCommand::new),
          new Entry("parse", ParseCommand::new),
          new Entry("repair", RepairCommand::new),
          new Entry("synthesize", SynthesizeCommand::new),
          new Entry("grade", GradeCommand::new),
          new Entry("lsp", LspCommand::new));

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  private Cli() {}

  /** Runs a command on the standard streams, and gives its exit status. */
  public static int run(List<String> arguments) {
    return run(
        arguments,
        new PrintWriter(System.out, false, UTF_8),
        new PrintWriter(System.err, false, UTF_8));
  }

  static int run(List<String> arguments, PrintWriter out, PrintWriter err) {
    // Finding picocli's converters for these types takes longer than some commands do.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    List<String> words = withHelpAsOption(arguments);
    CommandLine parser = parserFor(words.get(0)).setOut(out).setErr(err);
    try {
      return parser.execute(words.toArray(String[]::new));
    } catch (OutOfMemoryError tooLarge) {
      err.println("gramlens: " + Limits.OUT_OF_MEMORY);
      return ExitStatus.BAD_INPUT.number();
    } finally {
      out.flush();
      err.flush();
    }
  }

  /** No arguments, and "help COMMAND", ask for help too. */
  private static List<String> withHelpAsOption(List<String> arguments) {
    return arguments.isEmpty() || arguments.get(0).equals("help")
        ? Stream.concat(arguments.stream().skip(1), Stream.of("--help")).toList()
        : arguments;
  }

  /** Reading a command's annotations is slow, so the others are left out when one is named. */
  static CommandLine parserFor(String firstWord) {
    CommandLine parser = new CommandLine(new Cli());
    List<Entry> named = COMMANDS.stream().filter(entry -> entry.name().equals(firstWord)).toList();
    for (Entry entry : named.isEmpty() ? COMMANDS : named) {
      parser.addSubcommand(entry.name(), entry.command().get());
    }
    parser.getCommandSpec().version(Product.NAME + " " + Product.version());
    CommandLine.Help.Ansi ansi =
        Colour.AUTO.appliesTo("stdout") ? CommandLine.Help.Ansi.ON : CommandLine.Help.Ansi.OFF;
    return parser
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setColorScheme(CommandLine.Help.defaultColorScheme(ansi))
        .setParameterExceptionHandler((mistake, words) -> explain(mistake))
        .setExecutionExceptionHandler((bug, command, parsed) -> apologise(bug, command));
  }

  private static int explain(ParameterException mistake) {
    CommandLine command = mistake.getCommandLine();
    Printer err = new Printer(command.getErr(), false);
    err.line("gramlens: " + describe(mistake));
    if (mistake instanceof UnmatchedArgumentException unmatched
        && !unmatched.getSuggestions().isEmpty()) {
      err.line("Did you mean '" + unmatched.getSuggestions().get(0) + "'?");
    }
    err.line("Run '" + command.getCommandSpec().qualifiedName() + " --help' for the usage.");
    return ExitStatus.BAD_INPUT.number();
  }

  private static String describe(ParameterException mistake) {
    if (mistake instanceof UnmatchedArgumentException unmatched
        && !unmatched.isUnknownOption()
        && !unmatched.getUnmatched().isEmpty()) {
      String what =
          mistake.getCommandLine().getParent() == null
              ? "there is no command "
              : "unexpected argument ";
      return what + Words.quoted(unmatched.getUnmatched().get(0));
    }
    if (mistake.getArgSpec() != null
        && mistake.getArgSpec().type().isEnum()
        && mistake.getValue() != null) {
      List<String> choices =
          Arrays.stream(mistake.getArgSpec().type().getEnumConstants())
              .map(choice -> choice.toString().toLowerCase(Locale.ROOT))
              .toList();
      String name =
          mistake.getArgSpec() instanceof CommandLine.Model.OptionSpec option
              ? option.longestName()
              : mistake.getArgSpec().paramLabel();
      return name
          + " takes "
          + Words.list(choices, choices.size(), "or")
          + ", not "
          + Words.quoted(mistake.getValue());
    }
    return String.valueOf(mistake.getMessage());
  }

  private static int apologise(Exception bug, CommandLine command) {
    command
        .getErr()
        .println("gramlens: internal error; please report it with the input and this trace");
    bug.printStackTrace(command.getErr());
    return ExitStatus.BAD_INPUT.number();
  }
}
