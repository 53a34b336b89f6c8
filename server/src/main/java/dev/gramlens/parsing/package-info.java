/** The general parser: recognition, derivations and parse trees for any context-free grammar. */
@NullMarked
package dev.gramlens.parsing;

import org.jspecify.annotations.NullMarked;
