package org.espalier.interchange.tests;

import com.google.common.collect.Streams;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.impl.EPackageRegistryImpl;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceFactoryImpl;

/** An EMF tool that knows nothing of Espalier but the Ecore files beside the XMI file. */
final class OtherTool {
    private final Resource resource;

    OtherTool(Path xmi) {
        ResourceSet set = new ResourceSetImpl();
        set.setPackageRegistry(new EPackageRegistryImpl());
        set.getPackageRegistry().put(EcorePackage.eNS_URI, EcorePackage.eINSTANCE);
        set.getResourceFactoryRegistry().getExtensionToFactoryMap().put("ecore", new EcoreResourceFactoryImpl());
        set.getResourceFactoryRegistry().getExtensionToFactoryMap().put("xmi", new XMIResourceFactoryImpl());
        set.getLoadOptions().put(XMLResource.OPTION_DEFER_IDREF_RESOLUTION, true);
        resource = set.getResource(URI.createFileURI(xmi.toString()), true);
    }

    /** All that is in the model's own files. */
    List<EObject> all() {
        return resource.getContents().get(0).eContents().stream()
                .filter(each -> each.eClass().getName().equals("File"))
                .flatMap(file -> Stream.concat(Stream.of(file), Streams.stream(file.eAllContents())))
                .toList();
    }

    List<EObject> all(String... kinds) {
        return all().stream()
                .filter(each -> List.of(kinds).contains(each.eClass().getName()))
                .toList();
    }

    EObject named(String name) {
        return all().stream()
                .filter(each -> each.eClass().getEStructuralFeature("name") != null && name.equals(text(each, "name")))
                .findFirst()
                .orElseThrow();
    }

    static String text(EObject element, String attribute) {
        return String.valueOf(element.eGet(element.eClass().getEStructuralFeature(attribute)));
    }

    static EObject child(EObject element, String reference) {
        return (EObject) element.eGet(element.eClass().getEStructuralFeature(reference));
    }

    static void set(EObject element, String name, String value) {
        EAttribute attribute = (EAttribute) element.eClass().getEStructuralFeature(name);
        element.eSet(attribute, EcoreUtil.createFromString(attribute.getEAttributeType(), value));
    }

    static void set(EObject element, String reference, EObject value) {
        element.eSet(element.eClass().getEStructuralFeature(reference), value);
    }

    /** Adds a copy with another name at the end of the element's list. */
    static EObject duplicate(EObject element, String name) {
        EObject copy = EcoreUtil.copy(element);
        set(copy, "name", name);
        List<EObject> siblings = new ArrayList<>(element.eContainer().eContents());
        siblings.removeIf(each -> each.eContainingFeature() != element.eContainingFeature());
        siblings.add(copy);
        element.eContainer().eSet(element.eContainingFeature(), siblings);
        return copy;
    }

    void save() throws IOException {
        resource.save(Map.of(XMLResource.OPTION_SCHEMA_LOCATION, true));
    }
}
