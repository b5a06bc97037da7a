package org.espalier.lang.tests.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.List;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.espalier.lang.DevsStandaloneSetup;
import org.espalier.lang.syntax.SyntaxError;
import org.espalier.lang.syntax.SyntaxErrors;

/** Parses text for the tests, and resolves no names. */
final class Parsing {

    private Parsing() {}

    static <T> T service(Class<T> type) {
        return DevsStandaloneSetup.injector().getInstance(type);
    }

    static XtextResource load(String text) {
        XtextResource resource =
                (XtextResource) service(XtextResourceSet.class).createResource(URI.createURI("a.devs"));
        try {
            resource.load(new LazyStringInputStream(text, "UTF-8"), null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return resource;
    }

    static boolean parses(String text) {
        return !service(IParser.class).parse(new StringReader(text)).hasSyntaxErrors();
    }

    static List<SyntaxError> errors(String text) {
        return SyntaxErrors.of(load(text));
    }

    /** The elements of one type, outermost first, in a text that must parse. */
    static <T extends EObject> List<T> all(Class<T> type, String text) {
        XtextResource resource = load(text);
        assertEquals(List.of(), SyntaxErrors.of(resource), text);
        return EcoreUtil2.eAllOfType(resource.getContents().get(0), type);
    }

    static <T extends EObject> T first(Class<T> type, String text) {
        return all(type, text).get(0);
    }
}
