package org.espalier.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.eclipse.core.runtime.Platform;
import org.w3c.dom.Attr;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** The viewpoint's description as plain XML, with as much of Sirius's service language as it uses. */
final class Odesign {
    static final Path FILE =
            Path.of(System.getProperty("espalier.root"), "bundles/org.espalier.sirius/description/espalier.odesign");
    private static final Pattern CALL = Pattern.compile("service:(?:(\\w+)\\.)?(\\w+)(?:\\((\\w+)\\))?");

    final Element root;
    final List<Method> services = new ArrayList<>();

    /** @param variables the receiver, and then the arguments */
    record Call(Method service, List<String> variables) {
        Object evaluate(Map<String, Object> values) throws ReflectiveOperationException {
            return service.invoke(
                    service.getDeclaringClass().getConstructor().newInstance(),
                    variables.stream().map(values::get).toArray());
        }
    }

    Odesign() throws Exception {
        root = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(FILE.toFile())
                .getDocumentElement();
        for (Element extension : within(root, "ownedJavaExtensions").toList()) {
            Class<?> type =
                    Platform.getBundle("org.espalier.sirius").loadClass(extension.getAttribute("qualifiedClassName"));
            Stream.of(type.getMethods())
                    .filter(method -> method.getDeclaringClass() == type)
                    .forEach(services::add);
        }
    }

    static Stream<Element> within(Element element, String tag) {
        NodeList found = element.getElementsByTagName(tag);
        return IntStream.range(0, found.getLength()).mapToObj(i -> (Element) found.item(i));
    }

    Stream<Attr> attributes() {
        return within(root, "*")
                .flatMap(element -> IntStream.range(0, element.getAttributes().getLength())
                        .mapToObj(i -> (Attr) element.getAttributes().item(i)));
    }

    /** The tools of the diagram of a class of drawings. */
    Stream<Element> tools(String drawingClass) {
        return within(root, "ownedRepresentations")
                .filter(diagram -> diagram.getAttribute("domainClass").equals("handles::" + drawingClass))
                .flatMap(diagram -> within(diagram, "ownedTools"));
    }

    Call parse(String expression) {
        Matcher call = CALL.matcher(expression);
        assertTrue(call.matches(), expression);
        List<String> variables = Stream.of(call.group(1) == null ? "self" : call.group(1), call.group(3))
                .filter(name -> name != null)
                .toList();
        List<Method> found = services.stream()
                .filter(service ->
                        service.getName().equals(call.group(2)) && service.getParameterCount() == variables.size())
                .toList();
        assertEquals(1, found.size(), "services for " + expression);
        return new Call(found.get(0), variables);
    }
}
