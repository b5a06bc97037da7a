package org.espalier.lang.syntax;

import com.google.inject.Singleton;
import java.math.BigInteger;
import java.util.function.Function;
import org.eclipse.xtext.conversion.IValueConverter;
import org.eclipse.xtext.conversion.ValueConverter;
import org.eclipse.xtext.conversion.impl.AbstractDeclarativeValueConverterService;
import org.eclipse.xtext.nodemodel.INode;

/** Turns names and literals into the values that the model holds, and back. */
@Singleton
public final class DevsValueConverters extends AbstractDeclarativeValueConverterService {

    @ValueConverter(rule = "ID")
    public IValueConverter<String> name() {
        return new Reading<>(Function.identity());
    }

    /** Xtext hands a qualified name over with one space in place of any white space and comments inside it. */
    @ValueConverter(rule = "QualifiedName")
    public IValueConverter<String> qualifiedName() {
        return new Reading<>(text -> text.replace(" ", ""));
    }

    @ValueConverter(rule = "INT")
    public IValueConverter<BigInteger> integer() {
        return new Reading<>(text -> new BigInteger(text.replace("_", "")));
    }

    @ValueConverter(rule = "REAL")
    public IValueConverter<Double> real() {
        return new RealConverter();
    }

    @ValueConverter(rule = "STRING")
    public IValueConverter<String> text() {
        return new TextConverter();
    }

    /** A conversion that cannot fail, to a value that prints as it is written. */
    private record Reading<T>(Function<String, T> reader) implements IValueConverter<T> {

        @Override
        public T toValue(String text, INode node) {
            return text == null ? null : reader.apply(text);
        }

        @Override
        public String toString(T value) {
            return value.toString();
        }
    }
}
