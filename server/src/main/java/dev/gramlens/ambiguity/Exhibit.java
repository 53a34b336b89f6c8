package dev.gramlens.ambiguity;

import dev.gramlens.ambiguity.readings.Fork;
import dev.gramlens.ambiguity.search.Witness;
import dev.gramlens.core.Finding;
import dev.gramlens.lexing.spelling.Spelling;
import java.util.List;

/**
 * A witness as the author sees it. The tree that the grammar's tool prefers comes first.
 *
 * @param drawings the smallest ambiguous phrase, as each of the two trees reads it
 * @param taken whether the grammar's tool is known to build the very first tree
 */
public record Exhibit(
    Witness witness,
    Fork fork,
    Spelling spelling,
    List<String> drawings,
    boolean taken,
    Finding finding) {}
