/** The command line: each command parses its arguments, runs a request and prints the result. */
@NullMarked
package dev.gramlens.cli;

import org.jspecify.annotations.NullMarked;
