package org.espalier.lang.prelude;

import com.google.common.collect.Maps;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.espalier.model.expressions.Constant;
import org.espalier.model.expressions.Function;
import org.espalier.model.expressions.NamedElement;

/** The files that declare the built-in types, functions and methods. The runtime implements them by name. */
public enum Prelude {
    CORE,
    COLLECTIONS,
    TEXT,
    MATH,
    RANDOM,
    STUDIES;

    private static final String RECEIVER = "self";
    private static final Map<URI, Prelude> BY_URI = Maps.uniqueIndex(List.of(values()), Prelude::uri);

    private final URI uri = URI.createURI("builtin:/" + name().toLowerCase(Locale.ROOT) + ".devs");

    /** The file that declares an element, if the element is built in. */
    public static Optional<Prelude> of(EObject element) {
        return Optional.ofNullable(element.eResource()).map(resource -> BY_URI.get(resource.getURI()));
    }

    public static boolean isMethod(NamedElement element) {
        return element instanceof Function function
                && !function.getParameters().isEmpty()
                && RECEIVER.equals(function.getParameters().get(0).getName())
                && of(function).isPresent();
    }

    /** Whether an element is a method that changes its receiver. */
    public static boolean isMutator(NamedElement element) {
        return isMethod(element) && ((Function) element).getParameters().get(0).isMutable();
    }

    /** Whether an element is {@code now}, {@code elapsed} or {@code remaining}. */
    public static boolean isClockReading(NamedElement element) {
        return element instanceof Constant && CORE.declares(element);
    }

    public boolean declares(EObject element) {
        return of(element).orElse(null) == this;
    }

    public URI uri() {
        return uri;
    }

    public String text() {
        try (InputStream in = Objects.requireNonNull(Prelude.class.getResourceAsStream(uri.lastSegment()))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
