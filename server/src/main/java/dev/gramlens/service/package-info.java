/**
 * A class for each request, with its parameters and its result. The server and the command line
 * both call these.
 */
@NullMarked
package dev.gramlens.service;

import org.jspecify.annotations.NullMarked;
