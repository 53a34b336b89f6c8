/** What all readers share. A reader turns text into rules and findings, and never throws. */
@NullMarked
package dev.gramlens.notation;

import org.jspecify.annotations.NullMarked;
