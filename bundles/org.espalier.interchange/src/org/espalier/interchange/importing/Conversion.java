package org.espalier.interchange.importing;

import java.util.List;
import org.espalier.lang.base.Problem;

/**
 * The {@code .devs} text for a foreign file. With an error among the problems it is not to be used.
 *
 * @param origin the name of the foreign file, in which the problems lie
 * @param target the path of the {@code .devs} file below the folder that is imported into
 */
public record Conversion(String origin, String target, String text, List<Problem> problems) {}
