package org.espalier.lang.validation;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.xtext.validation.Check;
import org.espalier.lang.structure.Unported;
import org.espalier.model.devs.AtomicModel;
import org.espalier.model.devs.DevsFile;
import org.espalier.model.expressions.ExpressionsPackage;
import org.espalier.model.expressions.Function;
import org.espalier.model.expressions.JavaBacked;

/** Declarations that name Java code, or still hold some. That code is not looked at: checking a model never runs any. */
public class JavaValidator extends TopicValidator {
    private static final String IDENTIFIER = "[\\p{L}_$][\\p{L}\\p{Nd}_$]*";
    private static final Pattern CLASS = Pattern.compile(IDENTIFIER + "(\\." + IDENTIFIER + ")+");
    private static final Pattern METHOD = Pattern.compile(CLASS + "\\." + IDENTIFIER);

    @Check
    public void isQualifiedName(JavaBacked declaration) {
        boolean isMethod = declaration instanceof Function;
        if (declaration.getJavaName() != null
                && !(isMethod ? METHOD : CLASS)
                        .matcher(declaration.getJavaName())
                        .matches()) {
            error(
                    isMethod
                            ? "expected a static method with its class and package, such as \"java.lang.Math.cbrt\""
                            : "expected a class with its package, such as \"com.example.Filter\"",
                    ExpressionsPackage.Literals.JAVA_BACKED__JAVA_NAME);
        }
    }

    @Check
    public void isPorted(DevsFile file) {
        for (Unported mark : Unported.in(file)) {
            acceptWarning(
                    mark.message(),
                    file,
                    mark.comment().getOffset(),
                    mark.comment().getLength(),
                    null);
        }
    }

    @Check
    public void hasOnlyPorts(AtomicModel model) {
        if (model.getJavaName() != null) {
            Stream.of(model.getVariables(), model.getPhases(), model.getHandlers())
                    .flatMap(List::stream)
                    .forEach(member ->
                            errorAtKeyword(member, "a model that is written in Java declares only its ports"));
        }
    }
}
