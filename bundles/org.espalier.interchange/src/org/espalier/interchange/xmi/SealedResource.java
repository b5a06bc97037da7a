package org.espalier.interchange.xmi;

import java.io.IOException;
import java.io.StringReader;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntSupplier;
import java.util.regex.Pattern;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.xmi.IllegalValueException;
import org.eclipse.emf.ecore.xmi.XMIException;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.XMLLoad;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.SAXXMIHandler;
import org.eclipse.emf.ecore.xmi.impl.XMILoadImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads an XMI text and nothing else: no document type, no other package, no file that a reference names. */
final class SealedResource extends XMIResourceImpl {
    private static final Pattern OUR_PACKAGE = Pattern.compile("urn:espalier:[a-z]+:\\d+");
    private static final String NEWER = "this file is from a newer Espalier: ";

    private final Map<EObject, Integer> lines = new HashMap<>();
    private IntSupplier currentLine = () -> 1;

    private SealedResource() {
        super(URI.createURI("sealed.xmi"));
    }

    static SealedResource read(String text) {
        SealedResource resource = new SealedResource();
        resource.parse(text);
        resource.getAllContents().forEachRemaining(resource::requireInnerReferences);
        return resource;
    }

    EObject archive() {
        if (getContents().size() != 1 || getContents().get(0).eClass() != Archive.ROOT) {
            throw new XmiException(1, "the root must be one Archive, as 'espalier export --xmi' writes it");
        }
        return getContents().get(0);
    }

    int lineOf(EObject element) {
        return element == null ? 1 : lines.containsKey(element) ? lines.get(element) : lineOf(element.eContainer());
    }

    private void parse(String text) {
        try {
            load(
                    new InputSource(new StringReader(text)),
                    Map.of(
                            OPTION_DEFER_IDREF_RESOLUTION, true,
                            OPTION_PARSER_FEATURES,
                                    Map.of("http://apache.org/xml/features/disallow-doctype-decl", true),
                            // Newer JDKs count each '&lt;' against small limits. Without a document type, none is
                            // needed.
                            OPTION_PARSER_PROPERTIES,
                                    Map.of(
                                            "jdk.xml.maxElementDepth",
                                            "0",
                                            "jdk.xml.totalEntitySizeLimit",
                                            "0",
                                            "jdk.xml.maxGeneralEntitySizeLimit",
                                            "0")));
        } catch (XmiException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // EMF reports some damage, such as a malformed reference, by whatever exception it runs into.
            throw explained(e.getCause() == null ? e : e.getCause());
        }
    }

    private XmiException explained(Throwable cause) {
        String message = String.valueOf(cause.getMessage());
        if (cause instanceof SAXParseException parsing) {
            return new XmiException(
                    parsing.getLineNumber(),
                    message.contains("DOCTYPE")
                            ? "a DOCTYPE is not allowed"
                            : "this is not well-formed XML: " + message);
        }
        if (cause instanceof IllegalValueException illegal) {
            return new XmiException(
                    illegal.getLine(), "'" + illegal.getFeature().getName() + "' cannot have this value");
        }
        return cause instanceof XMIException known
                ? new XmiException(known.getLine(), message.replaceFirst("\\.? \\([^()]*\\)$", ""))
                : new XmiException(currentLine.getAsInt(), "this is not valid XMI: " + message);
    }

    private void requireInnerReferences(EObject element) {
        if (element.eIsProxy() || element.eCrossReferences().stream().anyMatch(target -> target.eResource() != this)) {
            throw new XmiException(lineOf(element), "this refers to something outside the file, which is never read");
        }
    }

    @Override
    protected XMLLoad createXMLLoad() {
        return new XMILoadImpl(createXMLHelper()) {
            @Override
            protected DefaultHandler makeDefaultHandler() {
                return new Guard(resource, helper, options);
            }
        };
    }

    private final class Guard extends SAXXMIHandler {
        private int depth;

        Guard(XMLResource resource, XMLHelper helper, Map<?, ?> options) {
            super(resource, helper, options);
            currentLine = this::getLineNumber;
        }

        @Override
        public void startElement(String uri, String localName, String name, Attributes attributes) throws SAXException {
            if (++depth > Archive.DEEPEST) {
                throw new XmiException(getLineNumber(), "elements may nest at most " + Archive.DEEPEST + " deep");
            }
            if (name.endsWith(":Archive")) {
                requireVersion(attributes.getValue(Archive.VERSION_ATTRIBUTE));
            }
            super.startElement(uri, localName, name, attributes);
            lines.putIfAbsent(objects.peekEObject(), getLineNumber());
        }

        @Override
        public void endElement(String uri, String localName, String name) {
            depth--;
            super.endElement(uri, localName, name);
        }

        @Override
        protected EPackage getPackageForURI(String location) {
            return Archive.PACKAGES.stream()
                    .filter(known -> known.getNsURI().equals(location))
                    .findFirst()
                    .orElseThrow(() -> new XmiException(
                            getLineNumber(),
                            location != null && OUR_PACKAGE.matcher(location).matches()
                                    ? NEWER + "it uses the metamodel " + location
                                    : "this is no model of Espalier: "
                                            + (location == null
                                                    ? "it has no namespace"
                                                    : "its namespace is " + location)));
        }

        private void requireVersion(String version) {
            if (version == null || !version.matches("[1-9]\\d*")) {
                throw new XmiException(
                        getLineNumber(),
                        "the Archive needs a " + Archive.VERSION_ATTRIBUTE + ", such as " + Archive.VERSION);
            }
            if (!version.equals(String.valueOf(Archive.VERSION))) {
                throw new XmiException(
                        getLineNumber(),
                        NEWER + "its format has version " + version + ", and this one reads up to " + Archive.VERSION);
            }
        }
    }
}
