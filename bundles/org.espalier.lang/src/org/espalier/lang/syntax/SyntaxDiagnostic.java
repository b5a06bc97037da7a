package org.espalier.lang.syntax;

import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.XtextSyntaxDiagnostic;

/** A {@link SyntaxError} in the form that Xtext and EMF know as a syntax error. */
final class SyntaxDiagnostic extends XtextSyntaxDiagnostic {

    private final SyntaxError error;

    SyntaxDiagnostic(INode root, SyntaxError error) {
        super(root);
        this.error = error;
    }

    @Override
    public String getCode() {
        return SYNTAX_DIAGNOSTIC;
    }

    @Override
    public String[] getData() {
        return new String[0];
    }

    @Override
    public String getMessage() {
        return error.message();
    }

    @Override
    public int getOffset() {
        return error.offset();
    }

    @Override
    public int getLength() {
        return error.length();
    }

    @Override
    public int getLine() {
        return NodeModelUtils.getLineAndColumn(getNode(), getOffset()).getLine();
    }

    @Override
    public int getLineEnd() {
        return NodeModelUtils.getLineAndColumn(getNode(), getOffset() + getLength())
                .getLine();
    }
}
