package org.espalier.lang.types;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.espalier.lang.prelude.Prelude;
import org.espalier.lang.prelude.StudyWord;
import org.espalier.lang.structure.Ancestors;
import org.espalier.lang.structure.Architectures;
import org.espalier.lang.structure.Components;
import org.espalier.lang.structure.Entities;
import org.espalier.lang.structure.Memo;
import org.espalier.lang.structure.Paths;
import org.espalier.lang.types.Type.Kind;
import org.espalier.model.devs.AtomicModel;
import org.espalier.model.devs.Component;
import org.espalier.model.devs.Instantiation;
import org.espalier.model.devs.Model;
import org.espalier.model.devs.Phase;
import org.espalier.model.devs.Port;
import org.espalier.model.devs.StateVariable;
import org.espalier.model.experiments.Study;
import org.espalier.model.expressions.Constant;
import org.espalier.model.expressions.Declaration;
import org.espalier.model.expressions.Invocation;
import org.espalier.model.expressions.MemberExpression;
import org.espalier.model.expressions.NamedElement;
import org.espalier.model.expressions.Parameter;
import org.espalier.model.expressions.TypeParameter;
import org.espalier.model.expressions.Variable;
import org.espalier.model.ses.Aspect;
import org.espalier.model.ses.Entity;
import org.espalier.model.ses.PartPath;
import org.espalier.model.ses.PathStep;
import org.espalier.model.ses.Specialization;
import org.espalier.model.ses.Variant;

/**
 * The types of components as rules, prunings and studies see them. A part's type lists all the models and entities
 * that it may turn out to be, and its members are those of any of them.
 */
public final class Parts {
    private static final Memo<Model, List<Component>> COMPONENTS =
            new Memo<>(model -> Ancestors.within(model, Component.class));

    private Parts() {}

    /** The part whose members the code around an element can name. */
    public static Type around(EObject element) {
        Declaration owner = Ancestors.nearest(element, Declaration.class).orElseThrow();
        if (owner instanceof Study study) {
            return of(study.getSubject());
        }
        Set<Type> faces = new LinkedHashSet<>();
        Entities.behind(owner).stream()
                .flatMap(entity -> Entities.heritageOf(entity).stream())
                .forEach(entity -> addFaces(entity, List.of(), faces));
        return partOf(faces);
    }

    public static Type of(Instantiation instance) {
        Set<Type> faces = new LinkedHashSet<>();
        addFaces(instance, Map.of(), faces);
        return partOf(faces);
    }

    /** The part whose member a step of a path names. */
    public static Type before(PathStep step) {
        Type part = around(step);
        for (PathStep earlier : Paths.before(step)) {
            part = earlier.getTarget() instanceof Component component ? inside(part, component) : Type.INVALID;
        }
        return part;
    }

    /** The part whose member a name or a member expression names. */
    public static Type before(Invocation use) {
        return use instanceof MemberExpression member ? Typing.of(use).typeOf(member.getReceiver()) : around(use);
    }

    /** The members of a part, an entity's before those of the models that it is bound to. */
    public static List<NamedElement> membersOf(Type part) {
        List<NamedElement> members = new ArrayList<>();
        modelsOf(part)
                .sorted(Comparator.comparing(model -> !(model instanceof Entity)))
                .forEach(model -> {
                    members.addAll(model.getParameters());
                    if (model instanceof Entity entity) {
                        members.addAll(entity.getSpecializations());
                        entity.getAspects().forEach(aspect -> members.add(StudyWord.ASPECT.declaredFor(entity)));
                    } else if (model instanceof AtomicModel atomic) {
                        members.addAll(atomic.getVariables());
                        members.add(StudyWord.PHASE.declaredFor(atomic));
                    }
                    members.addAll(componentsOf(model));
                    members.addAll(Architectures.portsOf(model));
                });
        return members;
    }

    /** The type of a member. A port has the type that it carries, and a family is a list. */
    public static Type typeOf(NamedElement member, Type part) {
        if (member instanceof Component component) {
            Type inner = inside(part, component);
            return Components.rank(component) > 0 ? Type.listOf(inner) : inner;
        }
        if (isLabelled(member)) {
            return Type.LABEL;
        }
        Type declared = member instanceof Port port
                ? Types.carriedBy(port)
                : Typing.of(member).typeOf((Variable) member);
        return part.arguments().stream()
                .filter(face -> face.declaration() == member.eContainer())
                .findFirst()
                .map(face -> declared.substitute(face.bindings()))
                .orElse(declared);
    }

    /** The type of what a path leads to. That of a component is the label for its presence. */
    public static Type typeOf(PartPath path) {
        PathStep last = Paths.last(path);
        if (!Paths.isResolved(path)) {
            return Type.INVALID;
        }
        return last.getTarget() instanceof Component ? Type.LABEL : typeOf(last.getTarget(), before(last));
    }

    /** Whether an element is something that a part has. */
    public static boolean isMember(NamedElement element) {
        return element instanceof Component
                || element instanceof Specialization
                || element instanceof StateVariable
                || element instanceof Parameter && element.eContainer() instanceof Model
                || StudyWord.ASPECT.is(element)
                || StudyWord.PHASE.is(element);
    }

    /** Whether an element is a label, or a member whose value is one. */
    public static boolean isLabelled(NamedElement element) {
        return element instanceof Specialization
                || element instanceof Constant && Prelude.STUDIES.declares(element)
                || element instanceof Model
                || element instanceof Aspect
                || element instanceof Phase;
    }

    /** The labels that a member of a part can have. */
    public static List<NamedElement> labelsOf(NamedElement member, Type part) {
        if (member instanceof Component) {
            return List.of(StudyWord.PRESENT.declaredFor(member), StudyWord.ABSENT.declaredFor(member));
        }
        return modelsOf(part)
                .<NamedElement>flatMap(model -> labelsIn(model, member))
                .toList();
    }

    /** The variants, aspects and phases anywhere in a part. */
    public static List<NamedElement> labelsWithin(Type part) {
        List<NamedElement> labels = new ArrayList<>();
        Set<Model> seen = new HashSet<>();
        Deque<Type> pending = new ArrayDeque<>(List.of(part));
        while (!pending.isEmpty()) {
            Type fresh = partOf(pending.pop().arguments().stream()
                    .filter(face -> seen.add((Model) face.declaration()))
                    .toList());
            for (NamedElement member : new LinkedHashSet<>(membersOf(fresh))) {
                if (member instanceof Component component) {
                    pending.push(of(component.getModel()));
                } else if (isLabelled(member)) {
                    labels.addAll(labelsOf(member, fresh));
                }
            }
        }
        return labels;
    }

    /** The declarations in a part that share a component's name. */
    public static List<Component> namesakes(Component component, Type part) {
        return modelsOf(part)
                .flatMap(model -> componentsOf(model).stream())
                .filter(other -> Objects.equals(other.getName(), component.getName()))
                .toList();
    }

    static Type either(Type first, Type second) {
        Set<Type> faces = new LinkedHashSet<>(first.arguments());
        faces.addAll(second.arguments());
        return partOf(faces);
    }

    private static Type inside(Type part, Component component) {
        Set<Type> faces = new LinkedHashSet<>();
        for (Type face : part.arguments()) {
            for (Component namesake : namesakes(component, partOf(List.of(face)))) {
                addFaces(namesake.getModel(), face.bindings(), faces);
            }
        }
        return partOf(faces);
    }

    private static Stream<? extends NamedElement> labelsIn(Model model, NamedElement member) {
        if (model instanceof AtomicModel atomic && StudyWord.PHASE.is(member)) {
            return atomic.getPhases().stream();
        }
        if (!(model instanceof Entity entity)) {
            return Stream.empty();
        }
        return StudyWord.ASPECT.is(member)
                ? entity.getAspects().stream()
                : entity.getSpecializations().stream()
                        .filter(specialization -> Objects.equals(specialization.getName(), member.getName()))
                        .flatMap(specialization -> specialization.getVariants().stream())
                        .map(Variant::getEntity)
                        .filter(variant -> variant != null && !variant.eIsProxy());
    }

    private static List<Component> componentsOf(Model model) {
        return model instanceof AtomicModel ? List.of() : COMPONENTS.of(model);
    }

    private static Stream<Model> modelsOf(Type part) {
        return part.kind() == Kind.PART
                ? part.arguments().stream().map(face -> (Model) face.declaration())
                : Stream.empty();
    }

    private static Type partOf(Collection<Type> faces) {
        return faces.isEmpty() ? Type.INVALID : new Type(Kind.PART, null, List.copyOf(faces));
    }

    private static void addFaces(Instantiation instance, Map<TypeParameter, Type> outer, Set<Type> faces) {
        if (instance != null && instance.getTarget() instanceof Model model && !model.eIsProxy()) {
            List<Type> arguments = Typing.of(instance).modelArguments(instance).values().stream()
                    .map(argument -> argument.substitute(outer))
                    .toList();
            addFaces(model, arguments, faces);
        }
    }

    private static void addFaces(Model model, List<Type> arguments, Set<Type> faces) {
        Entity entity = Entities.behind(model).orElse(null);
        if (faces.add(new Type(Kind.MODEL, entity == null ? model : entity, arguments)) && entity != null) {
            addFaces(entity.getBinding(), Map.of(), faces);
            Ancestors.within(entity, Variant.class).stream()
                    .flatMap(variant -> Entities.of(variant.getEntity()).stream())
                    .forEach(variant -> addFaces(variant, List.of(), faces));
        }
    }
}
