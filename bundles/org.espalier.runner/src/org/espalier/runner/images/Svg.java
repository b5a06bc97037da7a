package org.espalier.runner.images;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes the elements of an SVG file as they come, each on a line. Attributes go to the element that was begun last. */
public final class Svg {
    private static final String NAMESPACE = "http://www.w3.org/2000/svg";
    /** XML has no way at all to write these. */
    private static final Pattern ILLEGAL = Pattern.compile("[[\\p{Cntrl}&&\\S]\\x0B\\f\\p{Cs}\\uFFFE\\uFFFF]");

    private final XMLStreamWriter xml;

    private interface Step {
        void take() throws XMLStreamException;
    }

    private Svg(XMLStreamWriter xml) {
        this.xml = xml;
    }

    /** The drawing may begin with further attributes of the root. */
    public static void write(OutputStream out, double width, double height, Consumer<Svg> drawing) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
            xml.writeStartElement("svg");
            xml.writeDefaultNamespace(NAMESPACE);
            drawing.accept(new Svg(xml).set("width", width).set("height", height));
            xml.writeCharacters("\n");
            xml.writeEndDocument();
            xml.close();
        } catch (XMLStreamException e) {
            throw causeOf(e);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        text.append('\n').flush();
    }

    /** Begins an element without content. */
    public Svg shape(String name) {
        return take(() -> {
            xml.writeCharacters("\n");
            xml.writeEmptyElement(name);
        });
    }

    /** Begins an element that {@link #endWith} ends. */
    public Svg begin(String name) {
        return take(() -> {
            xml.writeCharacters("\n");
            xml.writeStartElement(name);
        });
    }

    public void endWith(String text) {
        take(() -> {
            xml.writeCharacters(ILLEGAL.matcher(text).replaceAll("\uFFFD"));
            xml.writeEndElement();
        });
    }

    public Svg set(String attribute, String value) {
        return take(() -> xml.writeAttribute(attribute, value));
    }

    public Svg set(String attribute, double... values) {
        return set(attribute, numbers(values));
    }

    public static String colour(int rgb) {
        return "#" + HexFormat.of().toHexDigits(rgb, 6);
    }

    /** To a hundredth, and apart by spaces. A formatter would take most of the time for a large picture. */
    public static String numbers(double... values) {
        StringBuilder text = new StringBuilder();
        for (double value : values) {
            long hundredths = Math.round(Math.abs(value) * 100);
            text.append(text.isEmpty() ? "" : " ")
                    .append(value < 0 && hundredths > 0 ? "-" : "")
                    .append(hundredths / 100);
            if (hundredths % 100 > 0) {
                text.append('.').append(hundredths % 100 / 10);
            }
            if (hundredths % 10 > 0) {
                text.append(hundredths % 10);
            }
        }
        return text.toString();
    }

    private Svg take(Step step) {
        try {
            step.take();
            return this;
        } catch (XMLStreamException e) {
            throw new UncheckedIOException(causeOf(e));
        }
    }

    private static IOException causeOf(XMLStreamException failure) {
        return failure.getCause() instanceof IOException cause ? cause : new IOException(failure);
    }
}
