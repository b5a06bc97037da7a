package org.espalier.compiler.generator;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.documentation.IEObjectDocumentationProvider;
import org.eclipse.xtext.resource.XtextResource;
import org.espalier.compiler.text.Lines;
import org.espalier.compiler.text.Literals;

/** Carries doc comments over to the Java that is made of their declarations. */
final class DocComments {
    private DocComments() {}

    static Lines of(EObject declaration) {
        String text = ((XtextResource) declaration.eResource())
                .getResourceServiceProvider()
                .get(IEObjectDocumentationProvider.class)
                .getDocumentation(declaration);
        Lines lines = new Lines();
        if (text != null && !text.isBlank()) {
            Literals.comment(text.replace("\r", ""), lines);
        }
        return lines;
    }
}
