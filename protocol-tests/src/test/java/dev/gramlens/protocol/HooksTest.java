package dev.gramlens.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The scripts in {@code hooks/}, each in a repository of its own. */
class HooksTest {
  private static final String TWO_GRAMMARS =
"""
git init -q
git config user.name Test
git config user.email test@example.invalid
git config commit.gpgSign false
git config core.hooksPath .git/hooks
echo "lexer grammar L; N : [0-9]+ ;" >L.g4
echo "parser grammar P; options { tokenVocab=L; } s : N+ EOF ;" >P.g4
echo 'S -> a S | b' >'a list.gram'
git add . && git commit -qm First
""";

  private static final String WITH_IMPORT =
"""
echo "grammar Base; item : 'x' ;" >Base.g4
echo "grammar Main; import Base; s : item EOF ;" >Main.g4
git add . && git commit -qm Second
""";

  @TempDir Path repository;

  @Test
  void aRefactoringAndANewGrammarKeepTheLanguage() throws Exception {
    Launcher.Outcome outcome =
        sameLanguage("echo 'S -> a* b' >'a list.gram'; echo 'T -> c' >new.gram; git add .", "HEAD");
    assertThat(outcome.out()).contains("== a list.gram\nequivalent", "== new.gram\nnew");
    assertThat(outcome.status()).as(outcome.err()).isZero();
  }

  @Test
  void anEditToTheLexerAloneChangesTheLanguage() throws Exception {
    Launcher.Outcome outcome =
        sameLanguage("echo 'lexer grammar L; N : [0-8]+ ;' >L.g4", "--allow-unknown HEAD");
    assertThat(outcome.out()).contains("== P.g4\ndifferent");
    assertThat(outcome.status()).isOne();
  }

  @Test
  void aDeletedGrammarFails() throws Exception {
    Launcher.Outcome outcome =
        sameLanguage("git rm -q 'a list.gram'; git commit -qm Second", "HEAD~ '*.gram'");
    assertThat(outcome.out()).isEqualTo("== a list.gram\ndeleted or renamed\n");
    assertThat(outcome.status()).isOne();
  }

  @ParameterizedTest
  @CsvSource({"HEAD, 3", "--allow-unknown HEAD, 0", "missing, 2", "HEAD missing.g4, 2"})
  void unknownFailsUnlessAllowedAndSoDoesBadUsage(String arguments, int status) throws Exception {
    String undecided =
        "printf '#!/bin/sh\\n"
            + "[ $1 = check ] || exit 3\\n"
            + "' >undecided; chmod +x undecided; GRAMLENS=./undecided";
    assertThat(sameLanguage(undecided, arguments).status()).isEqualTo(status);
  }

  @Test
  void theCommitHookJudgesWhatIsStaged() throws Exception {
    Launcher.Outcome outcome =
        afterFirstCommit(
"""
mkdir -p .git/hooks && cp "$HOOKS/pre-commit" .git/hooks
echo "parser grammar P; options { tokenVocab=L; } s : lost EOF ;" >P.g4
git add P.g4
echo "parser grammar P; options { tokenVocab=L; } s : N EOF ;" >P.g4
git commit -qm Broken || echo refused
git commit -qam Mended
git log --format=%s
""");
    assertThat(outcome.err()).contains("P.g4:1:", "[undefined-symbol]");
    assertThat(outcome.out()).isEqualTo("refused\nMended\nFirst\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "git rm -q L.g4",
        "git mv L.g4 M.g4; echo 'lexer grammar M; N : [0-9]+ ;' >M.g4",
        "echo 'grammar Base; thing : X ;' >Base.g4",
        "echo 'grammar U; s : lost ;' >U.G4"
      })
  void theCommitHookRefusesWhatBreaksAnyGrammar(String change) throws Exception {
    Launcher.Outcome outcome =
        afterFirstCommit(WITH_IMPORT + change + "\ngit add .; \"$HOOKS/pre-commit\"");
    assertThat(outcome.out()).contains(": error: ");
    assertThat(outcome.status()).isNotZero();
  }

  @Test
  void bothHooksObeyExclude() throws Exception {
    Launcher.Outcome outcome =
        sameLanguage(
"""
echo '{"exclude": "drafts/"}' >gramlens.json
mkdir drafts; echo 'grammar Bad; s : lost ;' | tee drafts/Bad.g4 >drafts/Gone.g4
git add .; "$HOOKS/pre-commit"; git commit -qm Second; git rm -q drafts/Gone.g4
""",
            "HEAD");
    assertThat(outcome.out()).contains("== drafts/Bad.g4\nexcluded", "== drafts/Gone.g4\nexcluded");
    assertThat(outcome.status()).as(outcome.err()).isZero();
  }

  @Test
  void aChangeToASecondEntryRuleFails() throws Exception {
    Launcher.Outcome outcome =
        sameLanguage(
"""
echo 'pair : N N EOF ;' >>P.g4; git commit -qam Second
echo "parser grammar P; options { tokenVocab=L; } s : N+ EOF ; pair : N EOF ;" >P.g4
""",
            "HEAD P.g4");
    assertThat(outcome.out()).contains("From 'pair':\ndifferent");
    assertThat(outcome.status()).isOne();
  }

  @ParameterizedTest
  @CsvSource({
    "true, --seed 1 HEAD, --OPTION=VALUE",
    "true, HEAD --seed=1 P.g4, before the revision",
    "export GIT_DIR=none, HEAD, git repository"
  })
  void badUsageNamesItsCause(String before, String arguments, String cause) throws Exception {
    Launcher.Outcome outcome = sameLanguage(before, arguments);
    assertThat(outcome.err()).contains(cause).doesNotContain("shallow");
    assertThat(outcome.status()).isEqualTo(2);
  }

  private Launcher.Outcome sameLanguage(String change, String arguments) throws Exception {
    return afterFirstCommit(change + "\n\"$HOOKS/same-language\" --timeout=1m " + arguments);
  }

  private Launcher.Outcome afterFirstCommit(String script) throws Exception {
    Tools.requireProgram("git", "a git repository");
    ProcessBuilder shell =
        new ProcessBuilder("sh", "-ec", TWO_GRAMMARS + script).directory(repository.toFile());
    shell.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
    shell.environment().put("GRAMLENS", Launcher.path());
    shell.environment().put("HOOKS", Path.of("../hooks").toAbsolutePath().toString());
    return Launcher.run(shell);
  }
}
