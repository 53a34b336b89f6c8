package dev.gramlens.ambiguity.noncanonical;

import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Production;

/** A tree of two levels: a production below one symbol of another. */
public record TreePattern(Cfg.Use parent, Production child) {}
