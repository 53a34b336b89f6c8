package dev.gramlens.service;

import dev.gramlens.core.Finding;
import java.util.List;

/**
 * What checking one file has found.
 *
 * @param findings in the order of the text, with the settings applied
 * @param unfinished the names of the analyses that ran out of time or memory
 */
public record Diagnosis(List<Finding> findings, List<String> unfinished) {}
