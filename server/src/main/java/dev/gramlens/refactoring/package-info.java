/** Quick fixes and refactorings, as edits of a grammar's text. */
@NullMarked
package dev.gramlens.refactoring;

import org.jspecify.annotations.NullMarked;
