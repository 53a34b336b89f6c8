/** Documents, imports, settings and caches: from URIs and edits to linked grammars. */
@NullMarked
package dev.gramlens.workspace;

import org.jspecify.annotations.NullMarked;
