package org.espalier.compiler.generator;

import com.google.common.collect.Iterables;
import com.google.common.graph.Traverser;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.util.LineAndColumn;
import org.espalier.compiler.debugging.Layout;
import org.espalier.compiler.debugging.Place;
import org.espalier.compiler.debugging.Site;
import org.espalier.compiler.text.Lines;
import org.espalier.compiler.text.Origins;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.structure.Ancestors;
import org.espalier.lang.structure.Dependencies;
import org.espalier.lang.structure.Flow;
import org.espalier.lang.structure.Places;
import org.espalier.lang.types.Type;
import org.espalier.model.devs.Model;
import org.espalier.model.devs.Phase;
import org.espalier.model.devs.Port;
import org.espalier.model.devs.Removal;
import org.espalier.model.devs.SendStatement;
import org.espalier.model.devs.StateVariable;
import org.espalier.model.expressions.Assignment;
import org.espalier.model.expressions.Block;
import org.espalier.model.expressions.Constant;
import org.espalier.model.expressions.Declaration;
import org.espalier.model.expressions.Expression;
import org.espalier.model.expressions.ExpressionStatement;
import org.espalier.model.expressions.Function;
import org.espalier.model.expressions.IfStatement;
import org.espalier.model.expressions.LocalVariable;
import org.espalier.model.expressions.NameExpression;
import org.espalier.model.expressions.NamedElement;
import org.espalier.model.expressions.Statement;
import org.espalier.model.expressions.Variable;

/** Puts a debugger's probes into the generated code, and notes what each stands for. For a plain run it does nothing. */
public final class ProbeWriter {
    /** The generated class that holds the probe, and supplies it to the debugger. */
    public static final String HOLDER = "DebugProbes";

    private static final String PROBE = HOLDER + ".PROBE";

    /** Keeps methods with many variables within the JVM's 64 KB. */
    private static final int MOST_LOCALS = 32;

    private final ModelBase base;
    private final boolean enabled;
    private final List<Site> sites = new ArrayList<>();
    private final Map<String, Layout> layouts = new HashMap<>();
    private boolean closed;

    ProbeWriter(ModelBase base, boolean enabled) {
        this.base = base;
        this.enabled = enabled;
    }

    public List<Site> sites() {
        return sites;
    }

    /** By the simple names of the classes. */
    public Map<String, Layout> layouts() {
        return layouts;
    }

    public Place startOf(EObject element) {
        return placeAt(element, NodeModelUtils.findActualNodeFor(element).getOffset());
    }

    boolean isEnabled() {
        return enabled;
    }

    /** Code that is generated from now on cannot be stopped in. It uses site 0, so that a time limit can end it. */
    void close() {
        closed = true;
    }

    Lines holder() {
        return new Lines()
                .open("public final class " + HOLDER + " implements java.util.function.Supplier<DebugProbe>")
                .add("static final DebugProbe PROBE = new DebugProbe();")
                .add("public DebugProbe get() { return PROBE; }")
                .close();
    }

    /** Site 0 stands for the root, and is never passed by the model's own code. */
    void begin(Declaration root) {
        if (enabled) {
            sites.add(new Site(0, Site.Kind.WRITTEN, root, startOf(root), List.of(), Set.of(), false));
        }
    }

    void noteClass(String name, Model model, Map<Port, Type> ports, Scope scope) {
        if (enabled) {
            Map<String, Type> types = new HashMap<>();
            ports.forEach((port, type) -> types.put(port.getName(), scope.concrete(type)));
            layouts.put(name, new Layout(model, types, new ArrayList<>()));
        }
    }

    void noteField(String className, Variable variable, Scope scope) {
        if (enabled) {
            layouts.get(className)
                    .slots()
                    .add(new Layout.Slot(variable, scope.typeOf(variable), scope.codeOf(variable)));
        }
    }

    /** Before a statement, or before the value of a function. */
    void before(EObject code, Scope scope, Lines out) {
        if (enabled) {
            write(Site.Kind.STATEMENT, code, startOf(code), scope, out);
        }
    }

    /** Before an expression that is no part of a statement, if a function that it calls needs a caller to show. */
    void beforeCalls(Expression value, Scope scope, Lines out) {
        if (enabled && callsFunction(value)) {
            before(value, scope, out);
        }
    }

    void after(Statement statement, Scope scope, Lines out) {
        if (enabled && isSimple(statement) && !writesOf(statement).isEmpty()) {
            write(Site.Kind.WRITTEN, statement, startOf(statement), scope, out);
        }
    }

    void entered(Phase phase, Scope scope, Lines out) {
        if (enabled) {
            write(Site.Kind.ENTERED, phase, startOf(phase), scope, out);
        }
    }

    /** At the end of a handler that changes the state, so that a step can show what it has left behind. */
    void end(Block body, Scope scope, Lines out) {
        if (enabled
                && Flow.completes(body)
                && Places.changedWithin(body).stream().anyMatch(StateVariable.class::isInstance)) {
            INode node = NodeModelUtils.findActualNodeFor(body);
            write(Site.Kind.END, body, placeAt(body, node.getEndOffset() - 1), scope, out);
        }
    }

    void enterFunction(Lines out) {
        if (enabled) {
            out.add(PROBE + ".enter();");
        }
    }

    /** Code for what a function returns. */
    String result(String code, Type type, Scope scope) {
        if (!enabled) {
            return code;
        }
        return PROBE
                + (JavaTypes.isPrimitive(type)
                        ? ".leave("
                        : ".<" + scope.types().of(type) + ">leaveWith(") + code + ")";
    }

    /** Code for a constant. It is worked out only once, so a replay must not miss its probes. */
    String constant(String code, Constant constant, Scope scope) {
        return enabled && callsFunction(constant.getValue())
                ? PROBE + ".<" + scope.types().boxed(scope.typeOf(constant)) + ">unseen(() -> " + code + ")"
                : code;
    }

    /** Whether a statement that changes the state is followed by a site of its own. */
    private static boolean isSimple(EObject statement) {
        return statement instanceof Assignment
                || statement instanceof ExpressionStatement
                || statement instanceof LocalVariable;
    }

    private void write(Site.Kind kind, EObject element, Place place, Scope scope, Lines out) {
        int number = closed ? 0 : sites.size();
        List<Variable> locals = closed ? List.of() : scope.locals(MOST_LOCALS);
        if (!closed) {
            boolean ahead = kind == Site.Kind.STATEMENT;
            sites.add(new Site(
                    number,
                    kind,
                    element,
                    place,
                    locals.stream()
                            .map(local -> new Site.Local(local.getName(), scope.typeOf(local)))
                            .toList(),
                    ahead ? writesOf(element) : Set.of(),
                    ahead
                            && (element instanceof SendStatement
                                    || element instanceof Removal
                                    || callsFunction(element))));
        }
        boolean inModel = !closed && Ancestors.nearest(element, Function.class).isEmpty();
        out.add(Origins.NOWHERE + "if (" + PROBE + ".hits(" + number + ")) " + PROBE + ".visit(" + number + ", "
                + (inModel ? "this" : "null")
                + locals.stream().map(local -> ", " + scope.codeOf(local)).collect(Collectors.joining()) + ");");
    }

    /** Leaves out what the statements inside it change, but not the condition of an {@code else if}. */
    private static Set<String> writesOf(EObject code) {
        Set<String> names = new TreeSet<>();
        for (EObject part : Ancestors.within(code, EObject.class)) {
            Places.changedBy(part)
                    .flatMap(Places::root)
                    .map(NameExpression::getTarget)
                    .filter(target -> target instanceof StateVariable && probedAround(part, code) == code)
                    .ifPresent(target -> names.add(target.getName()));
        }
        return names;
    }

    private static EObject probedAround(EObject part, EObject top) {
        EObject outer = part;
        while (outer != top && !(outer instanceof Statement && !(outer.eContainer() instanceof IfStatement))) {
            outer = outer.eContainer();
        }
        return outer;
    }

    private static boolean callsFunction(EObject code) {
        Iterable<NamedElement> used = Traverser.<NamedElement>forGraph(
                        each -> Dependencies.behind(each).toList())
                .breadthFirst(Dependencies.usedIn(code).toList());
        return Iterables.any(used, each -> each instanceof Function function && !function.isNative());
    }

    private Place placeAt(EObject element, int offset) {
        LineAndColumn place = ModelBase.lineAndColumn(element, offset);
        return new Place(base.sourceName(element), place.getLine(), place.getColumn());
    }
}
