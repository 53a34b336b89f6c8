package dev.gramlens.comparison.trees;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.comparison.Pairing;
import dev.gramlens.comparison.model.Alphabet;
import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Requirement;
import dev.gramlens.comparison.model.TokenOptions;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.parsing.Earley;
import dev.gramlens.parsing.PredictiveParser;
import dev.gramlens.parsing.TreeOperators;
import dev.gramlens.testing.BruteForce;
import dev.gramlens.testing.Grammars;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TreesTest {
  private static final int LENGTH = 5;
  private static final String[] MARKS = {"", "", "^", "!"};

  @Test
  void theParserBuildsLeftAssociativeTrees() {
    Grammar grammar = read("s^ : e ; e : t (op^ t)* ; op : '+' | '-' ; t : 'n' | '('! e ')'! ;");
    Ints word =
        Ints.of(
            Stream.of("n - ( n + n ) + n".split(" "))
                .mapToInt(token -> grammar.vocabulary().spelled(token).orElseThrow().id())
                .toArray());
    assertThat(
            new PredictiveParser(grammar)
                .parse(word, Budget.unlimited())
                .tree()
                .orElseThrow()
                .text(Integer::toString))
        .isEqualTo("s(7(1(0, 4(3, 5)), 8))");
  }

  @Test
  void theParserTakesDeepInputAndStopsOnLeftRecursion() {
    Ints deep = Ints.of(IntStream.generate(() -> 1).limit(100_000).toArray());
    assertThat(new PredictiveParser(read("s : 'a'^ s | ;")).accepts(deep, Budget.unlimited()))
        .isTrue();
    assertThat(new PredictiveParser(read("s : s 'a' | 'a' ;")).accepts(deep, Budget.ofSteps(1000)))
        .isFalse();
  }

  /** Small marks on one skeleton often give the same trees, so both kinds of error would show. */
  @Test
  void fingerprintsDifferExactlyWhereTheParsersDo() {
    int same = 0;
    int different = 0;
    for (int seed = 0; seed < 600; seed++) {
      String skeleton = skeleton(new Random(seed));
      Random random = new Random(~seed);
      Both<String> texts =
          Both.of(
              side ->
                  Pattern.compile("#")
                      .matcher(skeleton)
                      .replaceAll(place -> MARKS[random.nextInt(MARKS.length)]));
      Both<Grammar> grammars = texts.map(TreesTest::read);
      Alphabet alphabet =
          Pairing.of(grammars, TokenOptions.DEFAULT, Budget.unlimited())
              .question(Requirement.EQUAL)
              .alphabet();
      TreeSearch search = new TreeSearch(grammars, alphabet, seed, Budget.unlimited());
      List<Ints> words = BruteForce.allWords(grammars.grammar().cfg(), LENGTH);
      Optional<Integer> shortest =
          words.stream()
              .filter(word -> search.confirm("", word, Budget.unlimited()).isPresent())
              .map(Ints::size)
              .min(Integer::compare);
      assertThat(search.byFingerprint(LENGTH, Budget.unlimited()).map(found -> found.word().size()))
          .as("%s", texts)
          .isEqualTo(shortest);
      assertThat(search.checkedUpToLength())
          .as("%s", texts)
          .isEqualTo(shortest.orElse(LENGTH + 1) - 1);
      if (shortest.isPresent()) {
        different++;
        for (Both<Cfg> forms :
            List.of(
                search.languages().map(TreeLanguage::asWritten),
                search.languages().map(TreeLanguage::canonical))) {
          Earley ours = new Earley(forms.grammar());
          Earley theirs = new Earley(forms.reference());
          Ints word = search.byFingerprint(LENGTH, Budget.unlimited()).orElseThrow().word();
          assertThat(spellings(forms.grammar(), word, search.letters()))
              .as("%s", texts)
              .hasSize(1)
              .allMatch(
                  spelled ->
                      ours.accepts(spelled, Budget.unlimited())
                          && !theirs.accepts(spelled, Budget.unlimited()));
        }
      } else {
        same++;
      }
    }
    assertThat(Math.min(same, different)).isGreaterThan(50);
  }

  @Test
  void provesTheSameTreesFromOtherRules() {
    assertThat(
            compare(
                    read("s : x 'c'^ ; x : 'a'^ 'b'^ ;"),
                    read("s : 'a' 'b'^ 'c'^ ;"),
                    Budget.unlimited())
                .proof())
        .isPresent();
  }

  @Test
  void aDroppedTokenOnEitherSideOfACallIsNoDifference() {
    TreeComparison comparison =
        compare(
            read("s : 'a'^ 'b'! x ; x : 'c'^ 'd' ;"),
            read("s : 'a'^ x ; x : 'b'! 'c'^ 'd' ;"),
            Budget.ofSteps(2_000_000));
    assertThat(comparison.witness()).isEmpty();
    assertThat(comparison.checkedUpToLength()).isGreaterThan(4);
  }

  @Test
  void findsADeepMisplacedRootInFewSteps() {
    Path folder =
        Stream.of("samples", "../samples")
            .map(Path::of)
            .filter(Files::isDirectory)
            .findFirst()
            .orElseThrow()
            .resolve("predictive");
    Budget budget = Budget.unlimited();
    TreeComparison comparison =
        compare(
            Grammars.file(folder.resolve("station-slip.g")),
            Grammars.file(folder.resolve("station.g")),
            budget);
    assertThat(comparison.witness().orElseThrow().word().size()).isEqualTo(12);
    assertThat(budget.steps()).isLessThan(8_000_000);
  }

  @Test
  void namesWhatHidesTheTrees() {
    assertThat(TreeOperators.obstacle(read("s : 'a' 'b' -> 'b' ;"), "s").orElseThrow())
        .contains("rewrite");
    assertThat(TreeOperators.obstacle(read("s : x^ 'c' ; x : 'a' 'b' ;"), "s").orElseThrow())
        .contains("not always one plain token");
  }

  /** The words of a tree language for one input. */
  private static Set<Ints> spellings(Cfg cfg, Ints input, TreeLetters letters) {
    Set<Ints> found = new HashSet<>();
    Deque<List<Ints>> todo = new ArrayDeque<>(List.of(List.of(Ints.EMPTY, Ints.of(cfg.start()))));
    while (!todo.isEmpty()) {
      List<Ints> next = todo.pop();
      Ints done = next.get(0);
      Ints rest = next.get(1);
      Ints read = letters.inputOf(done);
      if (read.size() > input.size() || !read.equals(input.slice(0, read.size()))) {
        continue;
      }
      if (rest.isEmpty() && read.equals(input)) {
        found.add(done);
      } else if (!rest.isEmpty() && cfg.isTerminal(rest.get(0))) {
        todo.push(List.of(done.append(rest.get(0)), rest.from(1)));
      } else if (!rest.isEmpty()) {
        cfg.productionsOf(rest.get(0))
            .forEach(
                production -> todo.push(List.of(done, production.body().concat(rest.from(1)))));
      }
    }
    return found;
  }

  /** Rules without left recursion, with a {@code #} where a mark may go. */
  private static String skeleton(Random random) {
    StringBuilder text = new StringBuilder();
    for (int rule = 0; rule < 3; rule++) {
      text.append(
          "r"
              + rule
              + (random.nextInt(5) == 0 ? "^" : "")
              + " : "
              + sequence(random, rule, 0)
              + (random.nextBoolean() ? " | " + sequence(random, rule, 0) : "")
              + (random.nextInt(12) == 0 ? " EOF" : "")
              + " ;\n");
    }
    return text.toString();
  }

  private static String sequence(Random random, int rule, int depth) {
    return IntStream.range(0, random.nextInt(3) + (depth == 0 ? 1 : 0))
        .mapToObj(index -> item(random, rule, depth))
        .collect(joining(" "));
  }

  private static String item(Random random, int rule, int depth) {
    String token = "'" + "abc".charAt(random.nextInt(3)) + "'#";
    return switch (random.nextInt(depth < 1 ? 9 : 5)) {
      case 0, 1 -> rule < 2 ? "r" + (rule + 1) + (random.nextInt(8) == 0 ? "!" : "") : token;
      case 5 ->
          "("
              + token
              + " "
              + sequence(random, rule, depth + 1)
              + ")"
              + "*+?".charAt(random.nextInt(3));
      case 6 ->
          "(" + sequence(random, rule, depth + 1) + " | " + token + " r" + random.nextInt(3) + ")";
      case 7 -> "('a' | 'b')#";
      default -> token;
    };
  }

  private static TreeComparison compare(Grammar grammar, Grammar reference, Budget budget) {
    return TreeComparison.of(new Both<>(grammar, reference), TokenOptions.DEFAULT, 1, budget);
  }

  private static Grammar read(String text) {
    return Grammars.linked("t.g", text).grammar();
  }
}
