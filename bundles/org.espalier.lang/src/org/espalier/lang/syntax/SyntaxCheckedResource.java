package org.espalier.lang.syntax;

import java.util.List;
import org.eclipse.xtext.linking.lazy.LazyLinkingResource;

/** A file whose syntax diagnostics are those of {@link SyntaxErrors}, in place of the parser's own. */
public class SyntaxCheckedResource extends LazyLinkingResource {

    private List<SyntaxError> syntaxErrors = List.of();

    @Override
    protected void addSyntaxErrors() {
        syntaxErrors = SyntaxErrors.find(this);
        if (!isValidationDisabled()) {
            for (SyntaxError error : syntaxErrors) {
                getErrors().add(new SyntaxDiagnostic(getParseResult().getRootNode(), error));
            }
        }
    }

    List<SyntaxError> syntaxErrors() {
        return syntaxErrors;
    }
}
