/** The language server: it carries messages between an editor and the workspace. */
@NullMarked
package dev.gramlens.lsp;

import org.jspecify.annotations.NullMarked;
