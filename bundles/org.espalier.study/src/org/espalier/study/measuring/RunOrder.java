package org.espalier.study.measuring;

import java.io.Serializable;

/** One run that is to be made, with its number in the study. */
public record RunOrder(int run, Recipe recipe, long seed) implements Serializable {}
