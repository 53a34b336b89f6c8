package dev.gramlens.cli;

import dev.gramlens.core.Product;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.AutoComplete;

/** Prints the completion script for Bash and Zsh that goes into the release archive. */
public final class Completion {
  /** The line that lists the values of an option. */
  private static final Pattern VALUES = Pattern.compile("(?<=_option_args=)\\(.*\\)");

  private Completion() {}

  public static void main(String[] args) {
    System.out.print(script());
  }

  /** picocli offers the names of enum constants, but the manual spells them in lower case. */
  static String script() {
    return VALUES
        .matcher(AutoComplete.bash(Product.NAME, Cli.parserFor("--help")))
        .replaceAll(values -> Matcher.quoteReplacement(values.group().toLowerCase(Locale.ROOT)));
  }
}
