package org.espalier.study.results;

import java.util.List;
import org.espalier.study.measuring.Recipe;

/**
 * One design of a study. Designs count from 1, in the order in which the study came to them.
 *
 * @param levels for each of the manifest's factors, its value as a table shows it; empty text where it does not apply
 * @param violations the number of requirements that its means fail
 */
public record DesignRecord(int design, List<String> levels, Recipe recipe, int violations) {}
