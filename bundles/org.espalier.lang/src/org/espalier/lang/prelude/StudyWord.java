package org.espalier.lang.prelude;

import org.eclipse.emf.ecore.EObject;
import org.espalier.lang.scoping.DeclarationIndex;
import org.espalier.model.expressions.Declaration;
import org.espalier.model.expressions.NamedElement;

/** The names that {@link Prelude#STUDIES} declares. */
public enum StudyWord {
    ASPECT("aspect"),
    PHASE("phase"),
    PRESENT("present"),
    ABSENT("absent"),
    STATISTIC("Statistic");

    private final String spelling;

    StudyWord(String spelling) {
        this.spelling = spelling;
    }

    public String spelling() {
        return spelling;
    }

    public boolean is(NamedElement element) {
        return Prelude.STUDIES.declares(element) && spelling.equals(element.getName());
    }

    /** Its declaration, as the file of an element sees it. */
    public Declaration declaredFor(EObject element) {
        return DeclarationIndex.of(element).declarationOf(this);
    }
}
