package dev.gramlens.notation;

import dev.gramlens.core.Finding;
import dev.gramlens.grammar.Grammar;
import java.util.List;

/**
 * A file together with all that it refers to.
 *
 * @param findings about syntax and names, in all of the files
 * @param files the file itself, then those that it imports or takes tokens from
 */
public record Linked(Grammar grammar, List<Finding> findings, List<GrammarFile> files) {}
