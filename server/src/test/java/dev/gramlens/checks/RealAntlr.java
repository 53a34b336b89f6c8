package dev.gramlens.checks;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.Tool;
import org.antlr.v4.tool.ANTLRMessage;
import org.antlr.v4.tool.ANTLRToolListener;

/** What ANTLR's own tool says of a grammar named G, by the names of its messages. */
record RealAntlr(List<String> errors, List<String> warnings) implements ANTLRToolListener {
  static RealAntlr on(String text) {
    RealAntlr said = new RealAntlr(new ArrayList<>(), new ArrayList<>());
    Tool tool = new Tool();
    tool.addListener(said);
    var tree = tool.parseGrammarFromString(text);
    if (said.errors.isEmpty()) {
      var grammar = tool.createGrammar(tree);
      grammar.fileName = "G.g4";
      try {
        tool.process(grammar, false);
      } catch (StackOverflowError crash) {
        said.errors.add("the tool overflows its stack");
      }
    }
    return said;
  }

  @Override
  public void info(String message) {}

  @Override
  public void warning(ANTLRMessage message) {
    warnings.add(message.getErrorType().name());
  }

  @Override
  public void error(ANTLRMessage message) {
    errors.add(message.getErrorType().name());
  }
}
