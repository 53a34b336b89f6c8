package dev.gramlens.service;

import dev.gramlens.core.Budget;
import dev.gramlens.core.InputException;
import dev.gramlens.core.Ints;
import dev.gramlens.core.Words;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.Vocabulary;
import dev.gramlens.lexing.spelling.Speller;
import dev.gramlens.lexing.spelling.Spelling;
import dev.gramlens.parsing.repair.Edit;
import dev.gramlens.parsing.repair.Likelihood;
import dev.gramlens.parsing.repair.RepairSearch;
import dev.gramlens.workspace.Model;
import dev.gramlens.workspace.Snapshot;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** {@code grammar/repair}: the fewest edits of tokens that make an input a sentence. */
public final class RepairRequest implements Request<ParseRequest.Parameters, RepairRequest.Result> {
  /**
   * A minimal repair, if one was found in time.
   *
   * @param verdict {@code accepted} if nothing needs repair, {@code repaired} or {@code unknown}
   * @param start null if time ran out before the grammar was read
   * @param cost the least number of edits; null for {@code unknown}
   * @param atLeast the number of edits that are known to be needed
   * @param keepsLayout whether the sentence's text is the author's own, changed only by the edits
   */
  public record Result(
      String verdict,
      @Nullable String start,
      @Nullable Integer cost,
      int atLeast,
      List<EditJson> edits,
      @Nullable SentenceJson sentence,
      boolean keepsLayout,
      List<String> assumptions) {}

  @Override
  public String method() {
    return "grammar/repair";
  }

  @Override
  public Class<ParseRequest.Parameters> params() {
    return ParseRequest.Parameters.class;
  }

  @Override
  public Result run(Snapshot snapshot, ParseRequest.Parameters params, Budget budget) {
    return Preparation.of(snapshot, params.grammar(), budget)
        .map(model -> readAndRepair(model, params, budget))
        .orElseGet(
            () ->
                new Result(
                    "unknown", null, null, 0, List.of(), null, false, List.of(Preparation.UNREAD)));
  }

  private static Result readAndRepair(Model model, ParseRequest.Parameters params, Budget budget) {
    Cfg language = model.language();
    if (!language.shortest().isProductive(language.start())) {
      throw new InputException(
          Words.quoted(model.start())
              + " has no sentence, so no input can be repaired; 'gramlens check' shows why");
    }
    return budget
        .run(
            limit ->
                Optional.of(
                    Input.read(
                        model.grammar(), params.text(), params.tokens(), params.asTokens(), limit)))
        .flatMap(
            input ->
                budget
                    .run(rest -> Optional.of(new RepairSearch(language, input.word())))
                    .map(search -> repair(model, input, search, budget)))
        .orElseGet(() -> unknown(model, 0));
  }

  private static Result repair(Model model, Input input, RepairSearch search, Budget budget) {
    return budget
        .run(limit -> Optional.of(search.run(() -> likelihoods(model.grammar(), limit), limit)))
        .map(edits -> result(model, input, edits, budget))
        .orElseGet(() -> unknown(model, search.atLeast()));
  }

  private static Result unknown(Model model, int atLeast) {
    return new Result("unknown", model.start(), null, atLeast, List.of(), null, false, List.of());
  }

  private static List<Likelihood> likelihoods(Grammar grammar, Budget budget) {
    BitSet withText = Speller.of(grammar).terminalsWithText(budget);
    return grammar.vocabulary().terminals().stream()
        .map(terminal -> Likelihood.of(terminal, withText.get(terminal.id())))
        .toList();
  }

  private static Result result(Model model, Input input, List<Edit> edits, Budget budget) {
    Grammar grammar = model.grammar();
    Optional<RepairedText> text =
        input.isText()
            ? budget.run(limit -> RepairedText.of(grammar, input, edits, limit))
            : Optional.empty();
    List<EditJson> described =
        IntStream.range(0, edits.size())
            .mapToObj(
                index ->
                    EditJson.of(
                        edits,
                        index,
                        input,
                        grammar.vocabulary(),
                        text.map(found -> found.changes().get(index).text()).orElse(null)))
            .toList();
    return new Result(
        edits.isEmpty() ? "accepted" : "repaired",
        model.start(),
        edits.size(),
        edits.size(),
        described,
        sentence(grammar, input, edits, text, budget),
        text.isPresent(),
        ParseAssumptions.of(model, input, false));
  }

  private static SentenceJson sentence(
      Grammar grammar, Input input, List<Edit> edits, Optional<RepairedText> text, Budget budget) {
    Ints word = Edit.apply(edits, input.word());
    if (grammar.vocabulary().isOverCharacters()) {
      List<String> characters = characters(grammar.vocabulary(), input, edits);
      return new SentenceJson(
          characters,
          text.map(RepairedText::text).orElseGet(() -> String.join("", characters)),
          null);
    }
    Spelling spelling =
        text.<Spelling>map(found -> new Spelling.Text(found.text()))
            .or(() -> budget.run(limit -> Optional.of(Speller.of(grammar).spell(word, limit))))
            .orElse(Spelling.Missing.GAVE_UP);
    return SentenceJson.of(grammar, word, spelling);
  }

  /** A class of characters that the repair keeps stays the member that the input has. */
  private static List<String> characters(Vocabulary vocabulary, Input input, List<Edit> edits) {
    // In this word a kept token is the complement of its index, so it is negative.
    Ints places = Ints.of(IntStream.range(0, input.tokens().size()).map(index -> ~index).toArray());
    return Edit.apply(edits, places).stream()
        .mapToObj(
            token -> {
              if (token >= 0) {
                return vocabulary.get(token).spelling();
              }
              String written = input.written(~token);
              return written.codePoints().count() == 1
                  ? written
                  : vocabulary.get(input.tokens().get(~token).terminal()).spelling();
            })
        .toList();
  }
}
