package org.espalier.interchange.xmi;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.eclipse.xtext.EcoreUtil2;
import org.espalier.model.architectures.ArchitecturesPackage;
import org.espalier.model.devs.DevsFactory;
import org.espalier.model.devs.DevsFile;
import org.espalier.model.devs.DevsPackage;
import org.espalier.model.experiments.ExperimentsPackage;
import org.espalier.model.expressions.ExpressionsPackage;
import org.espalier.model.fuzzy.FuzzyPackage;
import org.espalier.model.ses.SesPackage;
import org.xml.sax.InputSource;

/** The root of an XMI file, as {@code archive.ecore} describes it. No code is generated for that small package. */
final class Archive {
    static final int VERSION = 1;
    static final String VERSION_ATTRIBUTE = "formatVersion";

    /** How deep elements may nest. What walks a model recurses, and must not run out of stack. */
    static final int DEEPEST = 300;

    static final EPackage PACKAGE = load();
    static final List<EPackage> PACKAGES = List.of(
            PACKAGE,
            ExpressionsPackage.eINSTANCE,
            DevsPackage.eINSTANCE,
            SesPackage.eINSTANCE,
            ExperimentsPackage.eINSTANCE,
            ArchitecturesPackage.eINSTANCE,
            FuzzyPackage.eINSTANCE);

    static final EClass ROOT = (EClass) PACKAGE.getEClassifier("Archive");
    static final EClass FILE = (EClass) PACKAGE.getEClassifier("File");

    private Archive() {}

    /** A {@code .devs} file. Its text may be older than its content. */
    record Item(String path, String text, DevsFile content) {}

    static EObject of(List<Item> items, List<DevsFile> builtIns) {
        EObject root = EcoreUtil.create(ROOT);
        root.eSet(ROOT.getEStructuralFeature(VERSION_ATTRIBUTE), VERSION);
        root.eSet(
                ROOT.getEStructuralFeature("files"),
                items.stream().map(Archive::fileOf).toList());
        root.eSet(ROOT.getEStructuralFeature("builtIns"), builtIns);
        return root;
    }

    static List<Item> itemsOf(EObject root) {
        return Features.elements(root, ROOT.getEStructuralFeature("files")).stream()
                .map(file -> new Item(
                        Objects.toString(file.eGet(FILE.getEStructuralFeature("path")), ""),
                        Objects.toString(file.eGet(FILE.getEStructuralFeature("text")), ""),
                        file.eGet(FILE.getEStructuralFeature("content")) instanceof DevsFile content
                                ? content
                                : DevsFactory.eINSTANCE.createDevsFile()))
                .toList();
    }

    static String ecoreName(EPackage metamodel) {
        return metamodel.getName() + ".ecore";
    }

    static String ecoreText(String name) {
        try (InputStream in = Objects.requireNonNull(DevsPackage.class.getResourceAsStream("/model/" + name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static EObject fileOf(Item item) {
        EObject file = EcoreUtil.create(FILE);
        file.eSet(FILE.getEStructuralFeature("path"), item.path);
        file.eSet(FILE.getEStructuralFeature("text"), item.text);
        file.eSet(FILE.getEStructuralFeature("content"), item.content);
        return file;
    }

    private static EPackage load() {
        XMIResourceImpl resource = new XMIResourceImpl(URI.createURI("archive.ecore"));
        EcorePackage.eINSTANCE.eClass();
        try {
            resource.load(new InputSource(new StringReader(ecoreText("archive.ecore"))), Map.of());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        EPackage loaded = (EPackage) resource.getContents().get(0);
        for (EReference reference : EcoreUtil2.getAllContentsOfType(loaded, EReference.class)) {
            if (reference.getEType().eIsProxy()) {
                reference.setEType(DevsPackage.Literals.DEVS_FILE);
            }
        }
        return loaded;
    }
}
