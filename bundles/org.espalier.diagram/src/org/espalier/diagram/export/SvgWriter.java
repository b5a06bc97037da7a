package org.espalier.diagram.export;

import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.espalier.diagram.drawing.Caption;
import org.espalier.diagram.drawing.Figure;
import org.espalier.diagram.drawing.Ink;
import org.espalier.diagram.drawing.Picture;
import org.espalier.diagram.drawing.Shape;
import org.espalier.diagram.drawing.Stroke;
import org.espalier.diagram.layout.Box;
import org.espalier.diagram.layout.Lettering;
import org.espalier.diagram.layout.Point;

/** Writes plain paths and texts, without styles or markers, which converters and drawing programs often get wrong. */
final class SvgWriter {
    private static final String NAMESPACE = "http://www.w3.org/2000/svg";

    private final XMLStreamWriter xml;

    private SvgWriter(XMLStreamWriter xml) {
        this.xml = xml;
    }

    static byte[] write(Picture picture) throws IOException {
        StringWriter text = new StringWriter();
        try {
            new SvgWriter(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text)).writeDocument(picture);
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
        return (text + "\n").getBytes(StandardCharsets.UTF_8);
    }

    private void writeDocument(Picture picture) throws XMLStreamException {
        Box box = picture.bounds();
        xml.writeStartElement("svg");
        xml.writeDefaultNamespace(NAMESPACE);
        xml.writeAttribute("width", numbers(box.width()));
        xml.writeAttribute("height", numbers(box.height()));
        xml.writeAttribute("viewBox", numbers(box.x(), box.y(), box.width(), box.height()));
        xml.writeAttribute("font-family", String.join(", ", Lettering.FAMILIES) + ", sans-serif");
        xml.writeStartElement("title");
        writeText(picture.title());
        for (Shape shape : picture.shapes()) {
            xml.writeCharacters("\n");
            if (shape instanceof Figure figure) {
                writeFigure(figure);
            } else {
                writeCaption((Caption) shape);
            }
        }
        xml.writeCharacters("\n");
        xml.writeEndDocument();
        xml.close();
    }

    private void writeFigure(Figure figure) throws XMLStreamException {
        PathData path = new PathData();
        figure.trace(path);
        xml.writeEmptyElement("path");
        xml.writeAttribute("d", path.text.toString());
        xml.writeAttribute("fill", figure.fill().map(SvgWriter::colour).orElse("none"));
        if (figure.stroke().isPresent()) {
            Stroke stroke = figure.stroke().get();
            xml.writeAttribute("stroke", colour(stroke.ink()));
            xml.writeAttribute("stroke-width", numbers(stroke.width()));
            float[] dashes = stroke.dash().pattern();
            if (dashes.length > 0) {
                xml.writeAttribute(
                        "stroke-dasharray",
                        numbers(IntStream.range(0, dashes.length)
                                .mapToDouble(i -> dashes[i])
                                .toArray()));
            }
        }
    }

    private void writeCaption(Caption caption) throws XMLStreamException {
        xml.writeStartElement("text");
        xml.writeAttribute(
                "x",
                numbers(
                        caption.centred()
                                ? caption.bounds().centre().x()
                                : caption.bounds().x()));
        xml.writeAttribute("y", numbers(caption.baseline()));
        if (caption.centred()) {
            xml.writeAttribute("text-anchor", "middle");
        }
        xml.writeAttribute("font-size", numbers(caption.lettering().size()));
        if (caption.lettering().isBold()) {
            xml.writeAttribute("font-weight", "bold");
        }
        if (caption.lettering().isItalic()) {
            xml.writeAttribute("font-style", "italic");
        }
        xml.writeAttribute("fill", colour(caption.ink()));
        writeText(caption.text());
    }

    /** Ends the element. XML has no way at all to write most control characters. */
    private void writeText(String text) throws XMLStreamException {
        xml.writeCharacters(text.replaceAll("[\\p{Cntrl}\\p{Cs}\\uFFFE\\uFFFF]", "\uFFFD"));
        xml.writeEndElement();
    }

    private static String colour(Ink ink) {
        return "#%06x".formatted(ink.rgb(false));
    }

    private static String numbers(double... values) {
        return DoubleStream.of(values)
                .mapToObj(value -> BigDecimal.valueOf(Math.round(value * 100), 2)
                        .stripTrailingZeros()
                        .toPlainString())
                .collect(Collectors.joining(" "));
    }

    private static final class PathData implements Figure.Pen {
        private final StringBuilder text = new StringBuilder();

        @Override
        public void moveTo(Point point) {
            text.append('M').append(numbers(point.x(), point.y()));
        }

        @Override
        public void lineTo(Point point) {
            text.append('L').append(numbers(point.x(), point.y()));
        }

        @Override
        public void curveTo(Point first, Point second, Point end) {
            text.append('C').append(numbers(first.x(), first.y(), second.x(), second.y(), end.x(), end.y()));
        }

        @Override
        public void close() {
            text.append('Z');
        }
    }
}
