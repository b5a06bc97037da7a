package org.espalier.interchange.xmi;

import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.espalier.lang.DevsStandaloneSetup;
import org.espalier.lang.base.ModelBase;
import org.espalier.model.devs.DevsFile;
import org.espalier.model.devs.NamedImport;
import org.espalier.model.devs.PackageImport;
import org.espalier.model.expressions.Declaration;
import org.espalier.model.expressions.MemberExpression;
import org.espalier.model.expressions.NameExpression;
import org.espalier.model.expressions.RealLiteral;
import org.espalier.model.expressions.TypeParameter;

/** Writes attributes and references. */
final class Words {
    private static final String PRELUDE_PACKAGE = "espalier.core";
    private static final Set<String> UNQUOTED = Set.of("name", "packageName");

    private Words() {}

    static String attribute(EObject owner, EAttribute attribute) {
        if (owner instanceof RealLiteral real) {
            return Double.toString(real.getValue()).replace('E', 'e');
        }
        if (owner.eGet(attribute) instanceof String text && !UNQUOTED.contains(attribute.getName())) {
            return DevsStandaloneSetup.injector()
                    .getInstance(IValueConverterService.class)
                    .toString(text, "STRING");
        }
        return String.valueOf(owner.eGet(attribute));
    }

    /** The name alone if the file sees it, or if the grammar takes no other. */
    static String reference(EObject owner, EObject target, DevsFile file) {
        if (!(target instanceof Declaration declaration && target.eContainer() instanceof DevsFile home)) {
            return Likeness.nameOf(target);
        }
        boolean visible = Objects.equals(home.getPackageName(), file.getPackageName())
                || PRELUDE_PACKAGE.equals(home.getPackageName())
                || file.getImports().stream()
                        .anyMatch(each -> each instanceof NamedImport named
                                ? named.getDeclaration() == target
                                : Objects.equals(((PackageImport) each).getPackageName(), home.getPackageName()));
        boolean plain =
                owner instanceof NameExpression || owner instanceof MemberExpression || owner instanceof TypeParameter;
        return owner instanceof NamedImport || !visible && !plain
                ? ModelBase.qualifiedName(declaration)
                : Likeness.nameOf(target);
    }
}
