package org.espalier.ui.tests;

import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceFactoryImpl;
import org.espalier.sirius.handles.Handle;
import org.espalier.sirius.handles.HandlesPackage;
import org.espalier.sirius.handles.Line;
import org.espalier.sirius.handles.ModelChoice;
import org.espalier.sirius.handles.Shape;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Attr;
import org.w3c.dom.Element;

/** What can be checked of the viewpoint without Sirius, which itself overlooks a misspelt service. */
class OdesignTest {
    private static final Path METAMODELS = Path.of(System.getProperty("espalier.root"))
            .resolve(System.getProperty("sirius.metamodels", ""))
            .normalize();

    /** The variables that Sirius sets for each kind of tool, besides {@code self}. */
    private static final Map<String, Map<String, Class<?>>> VARIABLES = Map.of(
            "NodeCreationDescription", Map.of("container", Handle.class),
            "ContainerCreationDescription", Map.of("container", Handle.class),
            "SelectionWizardDescription", Map.of("container", Handle.class, "element", ModelChoice.class),
            "EdgeCreationDescription",
                    Map.of(
                            "preSource",
                            Shape.class,
                            "preTarget",
                            Handle.class,
                            "source",
                            Shape.class,
                            "target",
                            Shape.class),
            "ReconnectEdgeDescription", Map.of("element", Line.class, "target", Handle.class),
            "DirectEditLabel", Map.of("arg0", String.class),
            "DoubleClickDescription", Map.of("element", Shape.class),
            "DiagramNavigationDescription", Map.of("self", Shape.class),
            "ToolDescription", Map.of("element", Handle.class));

    private final Odesign odesign = new Odesign();

    OdesignTest() throws Exception {}

    @Test
    void eachKindOfHandleHasAMappingAndNoOtherClassIsNamed() {
        Set<EClass> named = Odesign.within(odesign.root, "*")
                .filter(element -> element.hasAttribute("domainClass"))
                .map(OdesignTest::domainClassAround)
                .collect(toSet());
        assertEquals(
                HandlesPackage.eINSTANCE.getEClassifiers().stream()
                        .map(EClass.class::cast)
                        .filter(type -> !type.isAbstract() && !type.getName().startsWith("Model"))
                        .collect(toSet()),
                named);
    }

    @Test
    void eachServiceTakesWhatItIsGivenAndNoneIsUnused() {
        Set<Method> unused = new HashSet<>(odesign.services);
        beginningWith("service:").forEach(expression -> {
            Odesign.Call call = odesign.parse(expression.getValue());
            unused.remove(call.service());
            for (int i = 0; i < call.variables().size(); i++) {
                Class<?> given = typeOf(call.variables().get(i), expression);
                assertTrue(
                        call.service().getParameterTypes()[i].isAssignableFrom(given),
                        expression + " is given a " + given);
            }
            boolean isCondition = expression
                    .getName()
                    .matches("precondition.*|predicateExpression|conditionExpression|auditExpression");
            assertEquals(isCondition, call.service().getReturnType() == boolean.class, expression.toString());
        });
        assertEquals(Set.of(), unused);
    }

    @Test
    void featuresAndImagesExistAndNoExpressionNeedsAql() {
        beginningWith("feature:")
                .forEach(expression -> assertNotNull(
                        domainClassAround(expression.getOwnerElement())
                                .getEStructuralFeature(expression.getValue().split(":")[1]),
                        expression.toString()));
        beginningWith("/org.")
                .map(path -> path.getValue().split("/", 3))
                .forEach(path -> assertNotNull(Platform.getBundle(path[1]).getEntry(path[2]), path[2]));
        assertEquals(
                List.of(),
                Stream.of("aql:", "[", "ocl:").flatMap(this::beginningWith).toList());
    }

    @Test
    void noMappingLetsSiriusDeleteAHandle() {
        Odesign.within(odesign.root, "*")
                .filter(element -> element.getTagName().endsWith("Mappings"))
                .forEach(mapping ->
                        assertTrue(mapping.hasAttribute("deletionDescription"), mapping.getAttribute("name")));
    }

    @Test
    void itsStructureFitsSiriusMetamodels() {
        assumeTrue(
                Files.isDirectory(METAMODELS.resolve("org.eclipse.sirius.model")),
                "Sirius's metamodels are not in " + METAMODELS);
        ResourceSet resources = new ResourceSetImpl();
        resources.getResourceFactoryRegistry().getExtensionToFactoryMap().put("*", new XMIResourceFactoryImpl());
        resources.getResourceFactoryRegistry().getExtensionToFactoryMap().put("odesign", new XMIResourceFactoryImpl());
        resources
                .getPackageRegistry()
                .put("platform:/plugin/org.eclipse.emf.ecore/model/Ecore.ecore", EcorePackage.eINSTANCE);
        for (String ecore : List.of(
                "org.eclipse.sirius.model/model/viewpoint.ecore",
                "org.eclipse.sirius.diagram.model/model/diagram.ecore")) {
            resources
                    .getResource(URI.createFileURI(METAMODELS.resolve(ecore).toString()), true)
                    .getAllContents()
                    .forEachRemaining(element -> {
                        if (element instanceof EPackage metamodel) {
                            resources.getPackageRegistry().put(metamodel.getNsURI(), metamodel);
                        } else if (element instanceof EStructuralFeature feature && feature.isTransient()) {
                            // Only Sirius's own code can derive these.
                            feature.setLowerBound(0);
                        }
                    });
        }
        EcoreUtil.resolveAll(resources);
        Resource description = resources.getResource(URI.createFileURI(Odesign.FILE.toString()), true);
        Diagnostic result =
                Diagnostician.INSTANCE.validate(description.getContents().get(0));
        assertEquals(
                List.of(),
                result.getChildren().stream().map(Diagnostic::getMessage).toList());
    }

    private Stream<Attr> beginningWith(String prefix) {
        return odesign.attributes().filter(attribute -> attribute.getValue().startsWith(prefix));
    }

    private static Class<?> typeOf(String variable, Attr expression) {
        Element owner = expression.getOwnerElement();
        for (Element outer = owner; outer.getParentNode() instanceof Element next; outer = next) {
            if (outer.getTagName().matches("ownedTools|ownedRules|customization")) {
                Class<?> type = VARIABLES
                        .getOrDefault(outer.getAttribute("xsi:type").replaceFirst(".*:", ""), Map.of())
                        .get(variable);
                assertTrue(type != null || variable.equals("self"), expression + " has no " + variable);
                return type == null ? Handle.class : type;
            }
        }
        boolean ofContainer = expression.getName().equals("semanticCandidatesExpression");
        if (ofContainer && variable.equals("diagram")) {
            return EObject.class;
        }
        assertEquals("self", variable);
        return domainClassAround(ofContainer ? (Element) owner.getParentNode() : owner)
                .getInstanceClass();
    }

    private static EClass domainClassAround(Element element) {
        if (!element.hasAttribute("domainClass")) {
            return domainClassAround((Element) element.getParentNode());
        }
        String name = element.getAttribute("domainClass");
        EClass type = (EClass) HandlesPackage.eINSTANCE.getEClassifier(name.replace(HandlesPackage.eNAME + "::", ""));
        assertNotNull(type, name);
        return type;
    }
}
