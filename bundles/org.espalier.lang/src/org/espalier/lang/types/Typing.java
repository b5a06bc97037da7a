package org.espalier.lang.types;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.resource.XtextResource;
import org.espalier.lang.structure.Ancestors;
import org.espalier.lang.structure.Components;
import org.espalier.model.devs.Component;
import org.espalier.model.devs.Endpoint;
import org.espalier.model.devs.Instantiation;
import org.espalier.model.devs.Model;
import org.espalier.model.devs.Port;
import org.espalier.model.devs.StateVariable;
import org.espalier.model.expressions.BinaryExpression;
import org.espalier.model.expressions.Declaration;
import org.espalier.model.expressions.Expression;
import org.espalier.model.expressions.Invocation;
import org.espalier.model.expressions.NameExpression;
import org.espalier.model.expressions.TypeParameter;
import org.espalier.model.expressions.Variable;
import org.espalier.model.ses.Rule;

/**
 * The types of all expressions and variables in a resource set. They are worked out on demand, a unit at a time: a
 * state variable, a rule or, for all other code, the declaration around it.
 */
public final class Typing extends AdapterImpl {
    private final Map<EObject, Type> types = new HashMap<>();
    private final Map<NameExpression, Type> expectations = new HashMap<>();
    private final Map<Invocation, Map<TypeParameter, Type>> typeArguments = new HashMap<>();
    private final Map<BinaryExpression, Type> operands = new HashMap<>();
    private final Map<EObject, Set<TypeError>> errorsByUnit = new HashMap<>();

    public static Typing of(EObject element) {
        return (Typing) EcoreUtil.getExistingAdapter(element.eResource().getResourceSet(), Typing.class);
    }

    @Override
    public boolean isAdapterForType(Object type) {
        return type == Typing.class;
    }

    public Type typeOf(Expression expression) {
        checkUnitOf(expression);
        return types.getOrDefault(expression, Type.INVALID);
    }

    /** Invalid for a variable whose type is inferred from itself; the validator reports that cycle. */
    public Type typeOf(Variable variable) {
        if (variable.getType() != null) {
            return Types.of(variable.getType());
        }
        checkUnitOf(variable);
        return types.getOrDefault(variable, Type.INVALID);
    }

    /** The type that the surroundings of a name want it to have. */
    public Type expectedType(NameExpression name) {
        checkUnitOf(name);
        return expectations.getOrDefault(name, Type.OPEN);
    }

    /** What the callee's type parameters stand for in a call, whether stated or inferred. */
    public Map<TypeParameter, Type> typeArguments(Invocation call) {
        checkUnitOf(call);
        return typeArguments.getOrDefault(call, Map.of());
    }

    /** The type in which the two sides of a comparison meet. */
    public Type operandsOf(BinaryExpression comparison) {
        checkUnitOf(comparison);
        return operands.getOrDefault(comparison, Type.INVALID);
    }

    /** What a port of a component carries, given the component's type arguments. */
    public Type carriedBy(Port port, Component component) {
        return carriedBy(port, component.getModel());
    }

    public Type carriedBy(Port port, Instantiation instance) {
        Model model = Components.modelOf(instance).orElse(null);
        if (port.eIsProxy() || model == null) {
            return Type.INVALID;
        }
        return port.eContainer() == model
                ? Types.carriedBy(port).substitute(modelArguments(instance))
                : Interfaces.of(instance).getOrDefault(port, Type.INVALID);
    }

    /** The type arguments of a model whose name is known. Stated ones are known even before their unit is checked. */
    public Map<TypeParameter, Type> modelArguments(Instantiation instance) {
        Model model = (Model) instance.getTarget();
        if (model.getTypeParameters().isEmpty()) {
            return Map.of();
        }
        return instance.getTypeArguments().size() == model.getTypeParameters().size()
                ? Types.bind(model, Types.of(instance.getTypeArguments()))
                : typeArguments(instance);
    }

    public Type carriedBy(Endpoint endpoint) {
        return endpoint.getOwner() == null
                ? Types.carriedBy(endpoint.getPort())
                : carriedBy(endpoint.getPort(), endpoint.getOwner().getComponent());
    }

    public Set<TypeError> errorsIn(EObject unit) {
        checkUnitOf(unit);
        return errorsByUnit.get(unit);
    }

    /** Checks the unit around an element, unless that is done or under way. */
    public void checkUnitOf(EObject element) {
        EObject unit = Ancestors.nearest(
                        element,
                        outer ->
                                outer instanceof Declaration || outer instanceof StateVariable || outer instanceof Rule)
                .orElseThrow();
        if (errorsByUnit.containsKey(unit)) {
            return;
        }
        Set<TypeError> errors = new LinkedHashSet<>();
        errorsByUnit.put(unit, errors);
        // Text that does not parse leaves holes in the model. Other files can still use its signatures.
        if (!((XtextResource) unit.eResource()).getParseResult().hasSyntaxErrors()) {
            new DeclarationChecker(new ExpressionChecker(this, errors)).check(unit);
        }
    }

    void record(EObject typed, Type type) {
        types.put(typed, type);
    }

    void recordOperands(BinaryExpression comparison, Type type) {
        operands.put(comparison, type);
    }

    void recordExpectation(NameExpression name, Type expected) {
        expectations.put(name, expected);
    }

    void recordTypeArguments(Invocation call, Map<TypeParameter, Type> bindings) {
        typeArguments.put(call, bindings);
    }
}
