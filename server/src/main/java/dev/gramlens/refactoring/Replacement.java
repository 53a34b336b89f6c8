package dev.gramlens.refactoring;

import dev.gramlens.core.Span;

/** New text for one span. */
public record Replacement(Span span, String text) {}
