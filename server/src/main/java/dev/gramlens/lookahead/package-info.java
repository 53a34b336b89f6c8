/** What a top-down parser can decide from the next tokens. */
@NullMarked
package dev.gramlens.lookahead;

import org.jspecify.annotations.NullMarked;
