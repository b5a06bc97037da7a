package org.espalier.synthesis.plain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.espalier.lang.prelude.Prelude;
import org.espalier.lang.scoping.DeclarationIndex;
import org.espalier.lang.structure.Ancestors;
import org.espalier.lang.structure.Wording;
import org.espalier.lang.types.Type;
import org.espalier.model.devs.DevsFile;
import org.espalier.model.expressions.Case;
import org.espalier.model.expressions.Constant;
import org.espalier.model.expressions.Declaration;
import org.espalier.model.expressions.NameExpression;
import org.espalier.model.expressions.NamedElement;
import org.espalier.synthesis.SynthesisException;
import org.espalier.synthesis.values.Value;

/** Copies text from the sources into another file, and keeps track of the declarations that it must import. */
final class Copier {
    private final Declaration home;
    private final Map<String, Declaration> used = new TreeMap<>();

    Copier(Declaration home) {
        this.home = home;
    }

    /** The text of an element, except where the edit has other text for a part of it. */
    String copy(EObject element, Function<EObject, Optional<String>> edit) {
        return edit.apply(element).orElseGet(() -> {
            element.eCrossReferences().forEach(this::note);
            INode whole = NodeModelUtils.findActualNodeFor(element);
            String source = whole.getRootNode().getText();
            StringBuilder text = new StringBuilder();
            int position = whole.getOffset();
            List<EObject> children = new ArrayList<>(element.eContents());
            children.sort(Comparator.comparingInt(
                    child -> NodeModelUtils.findActualNodeFor(child).getOffset()));
            for (EObject child : children) {
                INode part = NodeModelUtils.findActualNodeFor(child);
                text.append(source, position, part.getOffset()).append(copy(child, edit));
                position = part.getEndOffset();
            }
            return text.append(source, position, whole.getEndOffset()).toString();
        });
    }

    String copy(EObject element) {
        return copy(element, unused -> Optional.empty());
    }

    String type(Type type) {
        Optional.ofNullable(type.declaration()).ifPresent(this::note);
        type.arguments().forEach(this::type);
        return type.toString();
    }

    /** The literal for a value of a type. */
    String value(Value value, Type type) {
        type(type);
        noteForms(value);
        return type.equals(Type.REAL) && value.source().matches("-?\\d+") ? value.source() + ".0" : value.source();
    }

    /** Refuses to move code to where a variable would hide a constant or a case that it names. */
    static void requireVisible(EObject code, Set<String> variables) {
        for (NameExpression name : Ancestors.within(code, NameExpression.class)) {
            NamedElement target = name.getTarget();
            if ((target instanceof Constant || target instanceof Case)
                    && variables.contains(target.getName())
                    && !name.isParenthesized()) {
                throw new SynthesisException(
                        name,
                        "written out, a variable would hide this " + Wording.quoted(target) + "; rename one of them");
            }
        }
    }

    String imports() {
        return used.values().stream()
                .filter(declaration -> !Objects.equals(packageOf(declaration), packageOf(home)))
                .map(declaration -> "import " + DeclarationIndex.qualifiedName(declaration) + "\n")
                .sorted()
                .collect(Collectors.joining());
    }

    private void noteForms(Value value) {
        if (value instanceof Value.Built built) {
            note(built.form());
            built.fields().forEach(this::noteForms);
        } else if (value instanceof Value.Items list) {
            list.elements().forEach(this::noteForms);
        } else if (value instanceof Value.Members set) {
            set.elements().forEach(this::noteForms);
        } else if (value instanceof Value.Table map) {
            Stream.concat(map.entries().keySet().stream(), map.entries().values().stream())
                    .forEach(this::noteForms);
        }
    }

    private void note(EObject target) {
        EObject named = target instanceof Case ? target.eContainer() : target;
        if (named instanceof Declaration declaration
                && named.eContainer() instanceof DevsFile
                && Prelude.of(named).isEmpty()) {
            Declaration other = used.putIfAbsent(declaration.getName(), declaration);
            if (other != null && other != declaration) {
                throw new SynthesisException(
                        home,
                        "one file cannot name both "
                                + Wording.list(List.of(
                                        DeclarationIndex.qualifiedName(other),
                                        DeclarationIndex.qualifiedName(declaration)))
                                + "; rename one of them");
            }
        }
    }

    private static String packageOf(Declaration declaration) {
        return ((DevsFile) declaration.eContainer()).getPackageName();
    }
}
