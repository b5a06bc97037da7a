package org.espalier.compiler.generator;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.espalier.compiler.generator.Accessors.Member;
import org.espalier.compiler.text.Lines;
import org.espalier.compiler.text.Literals;
import org.espalier.lang.prelude.StudyWord;
import org.espalier.lang.structure.Ancestors;
import org.espalier.lang.structure.Paths;
import org.espalier.lang.structure.Wording;
import org.espalier.lang.types.Parts;
import org.espalier.lang.types.Type;
import org.espalier.lang.types.Type.Kind;
import org.espalier.model.devs.Component;
import org.espalier.model.devs.Instantiation;
import org.espalier.model.expressions.Expression;
import org.espalier.model.expressions.IndexExpression;
import org.espalier.model.expressions.Invocation;
import org.espalier.model.expressions.MemberExpression;
import org.espalier.model.expressions.NameExpression;
import org.espalier.model.expressions.NamedElement;
import org.espalier.model.expressions.TypeParameter;
import org.espalier.model.ses.Aspect;
import org.espalier.model.ses.PartPath;
import org.espalier.model.ses.PathStep;

/** Java for the code of a study that looks into the running model, from the variable {@link #ROOT}. */
record Inspections(Scope scope) {
    static final String ROOT = "root";

    /** The variable for the {@code Instruments} or the {@code TestScript}. */
    static final String BENCH = "bench";

    /** The scope of a study's methods. */
    static Scope scopeOfStudy(Program program, Map<TypeParameter, Type> typeArguments) {
        Scope scope = Scope.of(program, typeArguments, "context");
        List.of(ROOT, BENCH, EntityWriter.CHOICES).forEach(scope.names()::reserve);
        return scope;
    }

    /** Code for a name or a member, if it is a label or something that a running model has. */
    Optional<String> of(Invocation use) {
        NamedElement target = use.getTarget();
        if (use instanceof Instantiation || scope.binds(target) && use instanceof NameExpression) {
            return Optional.empty();
        }
        if (!Parts.isMember(target)) {
            return Optional.of(Literals.of(target.getName())).filter(unused -> Parts.isLabelled(target));
        }
        if (target instanceof Component) {
            return Optional.of(
                    Paths.familyNamedBy(use).isPresent() ? "Lookup.members(" + family(use) + ")" : existing(use));
        }
        String owner =
                use instanceof MemberExpression member ? new Expressions(scope).borrowed(member.getReceiver()) : ROOT;
        if (StudyWord.PHASE.is(target)) {
            return Optional.of(scope.mark(use) + "Lookup.phase(" + owner + ")");
        }
        return Optional.of(scope.mark(use)
                + accessors()
                        .read(
                                new Member(
                                        Accessors.Sort.VARIABLE,
                                        target.getName(),
                                        scope.types().of(scope.typeOf(use))),
                                owner));
    }

    /** Code for a component that must be there. */
    String existing(Expression part) {
        return scope.mark(part) + "Wiring.existing(" + perhaps(part) + ", " + Literals.of(Wording.tokens(part)) + ")";
    }

    /** Code for an operand of a comparison of labels. */
    String label(Expression operand) {
        if (scope.typeOf(operand).kind() != Kind.PART) {
            return new Expressions(scope).borrowed(operand);
        }
        return Ancestors.nearest(operand, Aspect.class).isPresent()
                ? EntityWriter.CHOICES + ".label("
                        + Literals.of(((Invocation) operand).getTarget().getName()) + ")"
                : "Lookup.presence(" + perhaps(operand) + ")";
    }

    /** Code for a {@code Tap}. The path's indices are worked out here and now. */
    String tap(PartPath path, Lines out) {
        String owners = "List.<Model>of(" + ROOT + ")";
        StringBuilder name = new StringBuilder("\"\"");
        for (PathStep step : Paths.before(Paths.last(path))) {
            String component = step.getTarget().getName();
            String part = scope.names().variable("part");
            List<String> indices = new ArrayList<>();
            for (Expression index : step.getIndices()) {
                indices.add(scope.names().variable("index"));
                out.add(scope.mark(index) + "long " + Iterables.getLast(indices) + " = "
                        + new Expressions(scope).borrowed(index) + ";");
            }
            String found = step.isAll()
                    ? "Lookup.members(" + accessors().read(Member.family(component), part) + ")"
                    : "Lookup.any("
                            + (indices.isEmpty()
                                    ? accessors().read(Member.component(component), part)
                                    : member(accessors().read(Member.family(component), part), indices))
                            + ")";
            owners = "Lookup.within(" + owners + ", " + part + " -> " + found + ")";
            name.append(" + ")
                    .append(Literals.of(component + (step.isAll() ? "[*]" : "")))
                    .append(indices.isEmpty() ? "" : " + List.of(" + String.join(", ", indices) + ")")
                    .append(" + \".\"");
        }
        String port = Literals.of(Paths.last(path).getTarget().getName());
        return "new Tap<" + scope.types().boxed(Parts.typeOf(path)) + ">(" + name + " + " + port + ", " + port
                + ", () -> " + owners + ")";
    }

    /** Code for a component, which is null if it or one on the way to it is not there. */
    private String perhaps(Expression part) {
        if (part instanceof IndexExpression element
                && Paths.familyNamedBy(element.getReceiver()).isPresent()) {
            return member(
                    family((Invocation) element.getReceiver()),
                    Paths.indicesOf(element).stream()
                            .map(new Expressions(scope)::borrowed)
                            .toList());
        }
        return part instanceof Invocation use && use.getTarget() instanceof Component component
                ? accessors().read(Member.component(component.getName()), ownerOf(use))
                : new Expressions(scope).borrowed(part);
    }

    private String family(Invocation use) {
        return accessors().read(Member.family(use.getTarget().getName()), ownerOf(use));
    }

    private String ownerOf(Invocation use) {
        return use instanceof MemberExpression member ? perhaps(member.getReceiver()) : ROOT;
    }

    private static String member(String family, List<String> indices) {
        return "Lookup.member(" + family + ", " + String.join(", ", indices) + ")";
    }

    private Accessors accessors() {
        return scope.program().accessors();
    }
}
