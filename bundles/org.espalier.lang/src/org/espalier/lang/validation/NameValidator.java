package org.espalier.lang.validation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.validation.Check;
import org.espalier.lang.scoping.DeclarationIndex;
import org.espalier.lang.structure.Ancestors;
import org.espalier.lang.structure.Components;
import org.espalier.lang.structure.Wording;
import org.espalier.model.architectures.Architecture;
import org.espalier.model.architectures.Hardware;
import org.espalier.model.devs.AtomicModel;
import org.espalier.model.devs.Component;
import org.espalier.model.devs.ComponentIndex;
import org.espalier.model.devs.Composition;
import org.espalier.model.devs.CoupledModel;
import org.espalier.model.devs.DevsFile;
import org.espalier.model.devs.DevsPackage;
import org.espalier.model.devs.Import;
import org.espalier.model.devs.Model;
import org.espalier.model.devs.NamedImport;
import org.espalier.model.devs.PackageImport;
import org.espalier.model.experiments.ModelTest;
import org.espalier.model.expressions.Block;
import org.espalier.model.expressions.BoundVariable;
import org.espalier.model.expressions.Callable;
import org.espalier.model.expressions.CasePattern;
import org.espalier.model.expressions.ChoiceType;
import org.espalier.model.expressions.Declaration;
import org.espalier.model.expressions.Generic;
import org.espalier.model.expressions.Lambda;
import org.espalier.model.expressions.LocalVariable;
import org.espalier.model.expressions.NamedElement;
import org.espalier.model.expressions.Statement;
import org.espalier.model.fuzzy.LinguisticVariable;
import org.espalier.model.ses.Entity;

/** Names that are declared twice, and imports. */
public class NameValidator extends TopicValidator {
    private static final String IGNORED = "_";

    @Check
    public void uniqueInPackage(Declaration declaration) {
        NamedElement first =
                DeclarationIndex.of(declaration).namesakes(declaration).get(0);
        if (first != declaration) {
            String where =
                    first.eResource() == declaration.eResource() ? onLine(first) : " in another file of this package";
            errorAtName(declaration, Wording.quoted(declaration) + " is already declared" + where);
        }
    }

    @Check
    public void importsDoNotClash(DevsFile file) {
        Map<String, Declaration> seen = new HashMap<>();
        file.getDeclarations().forEach(declaration -> seen.put(declaration.getName(), declaration));
        for (Import each : file.getImports()) {
            if (each instanceof NamedImport named && !named.getDeclaration().eIsProxy()) {
                Declaration imported = named.getDeclaration();
                Declaration other = seen.putIfAbsent(imported.getName(), imported);
                if (other != null && other != imported) {
                    errorAt(named, "this import clashes with '" + DeclarationIndex.qualifiedName(other) + "'");
                }
            }
        }
    }

    @Check
    public void packageExists(PackageImport wildcard) {
        if (!DeclarationIndex.of(wildcard).hasPackage(wildcard.getPackageName())) {
            error(
                    "unknown package '" + wildcard.getPackageName() + "'; are its files among those given?",
                    DevsPackage.Literals.PACKAGE_IMPORT__PACKAGE_NAME);
        }
    }

    @Check
    public void uniqueTypeParameters(Generic generic) {
        requireUnique("type parameter", generic.getTypeParameters());
    }

    @Check
    public void uniqueVariables(Callable callable) {
        List<NamedElement> variables = new ArrayList<>(callable.getParameters());
        if (callable instanceof AtomicModel atomic) {
            variables.addAll(atomic.getVariables());
        } else if (callable instanceof CoupledModel coupled) {
            variables.addAll(locals(coupled.getStatements()));
        }
        requireUnique("name", variables);
    }

    @Check
    public void uniqueCases(ChoiceType choice) {
        requireUnique("case", choice.getCases());
    }

    @Check
    public void uniquePorts(Model model) {
        requireUnique("port", model.getPorts());
    }

    @Check
    public void uniqueParts(Architecture architecture) {
        requireUnique("part", Ancestors.within(architecture, Hardware.class));
    }

    @Check
    public void uniqueTerms(LinguisticVariable variable) {
        requireUnique("term", variable.getTerms());
    }

    @Check
    public void uniquePhases(AtomicModel model) {
        requireUnique("phase", model.getPhases());
    }

    @Check
    public void uniqueAspects(Entity entity) {
        requireUnique("aspect", entity.getAspects());
        entity.getAspects().forEach(aspect -> requireUnique("variable", locals(aspect.getStatements())));
    }

    @Check
    public void uniqueLocals(ModelTest test) {
        requireUnique("variable", locals(test.getStatements()));
    }

    @Check
    public void uniqueLocals(Block block) {
        requireUnique("variable", locals(block.getStatements()));
    }

    @Check
    public void uniqueBindings(CasePattern pattern) {
        requireUnique("variable", pattern.getBindings());
    }

    @Check
    public void uniqueLambdaParameters(Lambda lambda) {
        requireUnique("parameter", lambda.getParameters());
    }

    @Check
    public void uniqueComponents(Composition model) {
        // If any two namesakes can exist together, so can two that follow one another.
        Map<String, Component> latest = new HashMap<>();
        for (Component component : Ancestors.within(model, Component.class)) {
            Component other = Components.isDynamic(component) ? null : latest.put(component.getName(), component);
            if (other != null && !Components.excludeEachOther(component, other)) {
                complain("component", component, other);
            }
            requireUnique(
                    "index",
                    component.getIndices().stream()
                            .map(ComponentIndex::getVariable)
                            .filter(Objects::nonNull)
                            .toList());
        }
    }

    private void requireUnique(String what, List<? extends NamedElement> elements) {
        Map<String, NamedElement> seen = new HashMap<>();
        for (NamedElement element : elements) {
            NamedElement first = seen.putIfAbsent(element.getName(), element);
            if (first != null && !(element instanceof BoundVariable && IGNORED.equals(element.getName()))) {
                complain(what, element, first);
            }
        }
    }

    private void complain(String what, NamedElement duplicate, NamedElement first) {
        errorAtName(
                duplicate, "the " + what + " " + Wording.quoted(duplicate) + " is already declared" + onLine(first));
    }

    private static String onLine(EObject element) {
        return " on line " + NodeModelUtils.getNode(element).getStartLine();
    }

    private static List<LocalVariable> locals(List<Statement> statements) {
        return EcoreUtil2.typeSelect(statements, LocalVariable.class);
    }
}
