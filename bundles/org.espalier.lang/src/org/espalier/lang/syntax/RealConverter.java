package org.espalier.lang.syntax;

import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.xtext.conversion.IValueConverter;
import org.eclipse.xtext.conversion.ValueConverterException;
import org.eclipse.xtext.nodemodel.INode;

/** Converts between a real literal and the nearest double. */
final class RealConverter implements IValueConverter<Double> {

    private static final Pattern ZERO = Pattern.compile("[0._]+([eE].*)?");

    /** Why no double can stand for the literal, if that is so. */
    static Optional<String> rangeProblem(String literal) {
        double value = nearest(literal);
        if (Double.isInfinite(value)) {
            return Optional.of("this number is too large for a real; the largest is about 1.8e308");
        }
        if (value == 0 && !ZERO.matcher(literal).matches()) {
            return Optional.of("this number is too small for a real; the smallest above zero is about 4.9e-324");
        }
        return Optional.empty();
    }

    private static double nearest(String literal) {
        return Double.parseDouble(literal.replace("_", ""));
    }

    @Override
    public Double toValue(String literal, INode node) {
        Optional<String> problem = rangeProblem(literal);
        if (problem.isPresent()) {
            throw new ValueConverterException(problem.get(), node, null);
        }
        return nearest(literal);
    }

    @Override
    public String toString(Double value) {
        if (!Double.isFinite(value) || Double.compare(value, 0) < 0) {
            throw new ValueConverterException("no literal stands for " + value, null, null);
        }
        return value.toString().replace('E', 'e');
    }
}
