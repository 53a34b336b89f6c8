/** What the notations without a tool of their own share: lexemes, and a parser for rule bodies. */
@NullMarked
package dev.gramlens.notation.plain;

import org.jspecify.annotations.NullMarked;
