package org.espalier.lang.syntax;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.resource.XtextResource;

/** The syntax errors of a loaded file. */
public final class SyntaxErrors {

    private SyntaxErrors() {}

    /** The errors in the order of the text; empty exactly when the text parses. */
    public static List<SyntaxError> of(XtextResource resource) {
        List<SyntaxError> errors = new ArrayList<>();
        for (INode node : resource.getParseResult().getSyntaxErrors()) {
            errors.add(new SyntaxError(
                    node.getOffset(),
                    node.getLength(),
                    node.getSyntaxErrorMessage().getMessage()));
        }
        return errors;
    }
}
