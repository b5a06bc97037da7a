package org.espalier.compiler.generator;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.espalier.compiler.text.Lines;
import org.espalier.compiler.text.Literals;
import org.espalier.lang.structure.Ancestors;
import org.espalier.lang.structure.Components;
import org.espalier.lang.structure.RuleBases;
import org.espalier.lang.types.Type;
import org.espalier.lang.types.Types;
import org.espalier.model.devs.Direction;
import org.espalier.model.devs.Model;
import org.espalier.model.expressions.BinaryOperator;
import org.espalier.model.expressions.Callable;
import org.espalier.model.expressions.ChoiceType;
import org.espalier.model.expressions.Expression;
import org.espalier.model.expressions.RecordType;
import org.espalier.model.fuzzy.Denial;
import org.espalier.model.fuzzy.FuzzyRule;
import org.espalier.model.fuzzy.Junction;
import org.espalier.model.fuzzy.LinguisticVariable;
import org.espalier.model.fuzzy.Operation;
import org.espalier.model.fuzzy.OperatorChoice;
import org.espalier.model.fuzzy.Premise;
import org.espalier.model.fuzzy.Proposition;
import org.espalier.model.fuzzy.RuleBase;
import org.espalier.model.fuzzy.Term;

/** The class of a fuzzy rule base: a coupled model that writes its rules down as data for the library's controller. */
final class RuleBaseWriter {
    /** A Java method holds 64 KB of code, and a rule base may have thousands of rules. */
    private static final int RULES_IN_METHOD = 50;

    private final ModelClass frame;
    private final RuleBase base;
    private final Scope scope;
    private final Lines out = new Lines();
    private final List<Term> terms;

    /** The variable that lists the shapes of all terms. */
    private final String shapes;

    RuleBaseWriter(ModelClass frame, RuleBase base) {
        this.frame = frame;
        this.base = base;
        this.scope = frame.scope().inner();
        this.terms = Ancestors.within(base, Term.class);
        this.shapes = scope.names().variable("shapes");
    }

    Lines write() {
        Type membership = Types.declaredBy(choice("Membership"));
        out.add(listType(membership) + " " + shapes + " = new ArrayList<>();");
        terms.forEach(
                term -> out.add(scope.mark(term) + shapes + ".add(" + valueOf(term.getShape(), membership) + ");"));
        String rules = collectRules(listType(membership));
        String inputs = listOf(variables(Direction.INPUT).map(input -> Literals.of(input.getName())));
        String outputs = listOf(variables(Direction.OUTPUT).map(this::output));
        String knowledge = declare(base, "knowledge", "RuleBase", inputs, outputs, rules, operators());
        Expression condition =
                base.getForms().isEmpty() ? null : base.getForms().get(0).getCondition();
        if (condition == null) {
            addController(!base.getForms().isEmpty(), knowledge);
        } else {
            out.open(scope.mark(condition) + "if (" + valueOf(condition, Type.BOOL) + ")");
            addController(true, knowledge);
            out.reopen("else");
            addController(false, knowledge);
            out.close();
        }
        frame.override("protected void compose()", out);
        return frame.finish("Coupled");
    }

    /** Each variable's port is coupled to the controller's one input or output, whose messages name the variable. */
    private void addController(boolean atomic, String knowledge) {
        Program program = scope.program();
        Model controller = RuleBases.controllerOf(base, atomic).orElseThrow();
        Scope inner = scope.inner();
        String part = inner.names().variable("controller");
        String each = inner.names().variable("each");
        RecordType crisp = record("Crisp");
        out.add(scope.mark(base) + "Model " + part + " = add(\"inference\", " + make(controller, knowledge) + ");");
        for (LinguisticVariable variable : RuleBases.variablesOf(base)) {
            boolean enters = variable.getDirection() == Direction.INPUT;
            String name = Literals.of(variable.getName());
            String outside = "this, " + program.nameOf(variable);
            String inside = part + ", " + program.classOf(controller, List.of()) + "."
                    + program.nameOf(
                            Components.port(controller, enters ? "in" : "out").orElseThrow());
            if (enters) {
                out.add("connect(" + outside + ", " + inside + ", " + each + " -> " + make(crisp, name, each) + ");");
            } else {
                String field = each + ".value().";
                out.open("relay(" + inside + ", " + outside + ", " + each + " ->")
                        .open("if (" + field
                                + program.nameOf(crisp.getParameters().get(0)) + ".equals(" + name + "))")
                        .add(each + ".forwardReal(" + outside + ", " + field
                                + program.nameOf(crisp.getParameters().get(1)) + ");")
                        .close()
                        .close(");");
            }
        }
    }

    private String output(LinguisticVariable variable) {
        ChoiceType methods = choice("Defuzzification");
        Type optional = Type.of(Type.Kind.OPTIONAL, Type.REAL);
        return declare(
                variable,
                variable.getName() + "Output",
                "Output",
                Literals.of(variable.getName()),
                listOf(variable.getTerms().stream().map(this::shapeOf)),
                valueOf(variable.getFallback(), optional),
                variable.getMethod() == null
                        ? make(methods.getCases().get(0))
                        : valueOf(variable.getMethod(), Types.declaredBy(methods)),
                bound(variable.getLow()),
                bound(variable.getHigh()));
    }

    private String bound(Expression value) {
        return "Optional.<Double>" + (value == null ? "empty()" : "of(" + valueOf(value, Type.REAL) + ")");
    }

    /** Gives code for the list of all rules. */
    private String collectRules(String typeOfShapes) {
        String type = listType(Types.declaredBy(record("Implication")));
        String rules = scope.names().variable("rules");
        out.add(type + " " + rules + " = new ArrayList<>();");
        for (List<FuzzyRule> some : Lists.partition(base.getRules(), RULES_IN_METHOD)) {
            String method = frame.methodName("add", "Rules");
            Lines body = new Lines();
            some.forEach(rule -> body.add(scope.mark(rule) + rules + ".add(" + rule(rule) + ");"));
            frame.addMethod(method + "(" + typeOfShapes + " " + shapes + ", " + type + " " + rules + ")", body);
            out.add(method + "(" + shapes + ", " + rules + ");");
        }
        return "ValueList.copyOf(" + rules + ")";
    }

    private String shapeOf(Term term) {
        return shapes + ".get(" + terms.indexOf(term) + ")";
    }

    private String listType(Type element) {
        return "List<" + scope.types().of(element) + ">";
    }

    private String rule(FuzzyRule rule) {
        return make(
                record("Implication"),
                condition(rule.getPremise()),
                listOf(rule.getConclusions().stream().map(this::proposition)),
                rule.getWeight() == null ? "1.0" : valueOf(rule.getWeight(), Type.REAL));
    }

    private String condition(Premise premise) {
        if (premise instanceof Junction junction) {
            String kind = junction.getOperator() == BinaryOperator.AND ? "Both" : "Either";
            return makeCase("Condition", kind, condition(junction.getLeft()), condition(junction.getRight()));
        }
        if (premise instanceof Denial denial) {
            return makeCase("Condition", "Denied", condition(denial.getOperand()));
        }
        Proposition proposition = (Proposition) premise;
        String plain = makeCase("Condition", "Holds", proposition(proposition));
        return proposition.isNegated() ? makeCase("Condition", "Denied", plain) : plain;
    }

    private String proposition(Proposition proposition) {
        return make(
                record("Proposition"),
                Literals.of(proposition.getVariable().getName()),
                Literals.of(proposition.getTerm().getName()),
                shapeOf(proposition.getTerm()));
    }

    /** The record has a field for each operation, in their order, whose default serves unless another is chosen. */
    private String operators() {
        RecordType operators = record("Operators");
        Type type = Types.declaredBy(choice("Operator"));
        return make(
                operators,
                Operation.VALUES.stream()
                        .map(operation -> base.getOperators().stream()
                                .filter(choice -> choice.getOperation() == operation)
                                .map(OperatorChoice::getOperator)
                                .findFirst()
                                .orElse(operators
                                        .getParameters()
                                        .get(operation.getValue())
                                        .getValue()))
                        .map(operator -> valueOf(operator, type))
                        .toArray(String[]::new));
    }

    private Stream<LinguisticVariable> variables(Direction direction) {
        return RuleBases.variablesOf(base).stream().filter(variable -> variable.getDirection() == direction);
    }

    /** Gives the variable that holds a new record. */
    private String declare(EObject origin, String name, String recordName, String... fields) {
        RecordType type = record(recordName);
        String variable = scope.names().variable(name);
        out.add(scope.mark(origin) + scope.types().of(Types.declaredBy(type)) + " " + variable + " = "
                + make(type, fields) + ";");
        return variable;
    }

    private static String listOf(Stream<String> elements) {
        return elements.collect(Collectors.joining(", ", "ValueList.of(", ")"));
    }

    private String valueOf(Expression expression, Type type) {
        return new Expressions(scope).stored(expression, type);
    }

    private String makeCase(String union, String name, String... fields) {
        return make(
                choice(union).getCases().stream()
                        .filter(each -> each.getName().equals(name))
                        .findFirst()
                        .orElseThrow(),
                fields);
    }

    private String make(Callable callee, String... arguments) {
        return new Calls(scope).apply(callee, List.of(), List.of(arguments));
    }

    private RecordType record(String name) {
        return RuleBases.declaration(name, RecordType.class, base).orElseThrow();
    }

    private ChoiceType choice(String name) {
        return RuleBases.declaration(name, ChoiceType.class, base).orElseThrow();
    }
}
