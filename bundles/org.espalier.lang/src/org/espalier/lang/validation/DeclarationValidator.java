package org.espalier.lang.validation;

import java.util.stream.Stream;
import org.eclipse.xtext.validation.Check;
import org.espalier.lang.structure.Ancestors;
import org.espalier.lang.structure.Dependencies;
import org.espalier.lang.structure.Flow;
import org.espalier.lang.structure.Memo;
import org.espalier.lang.structure.Wording;
import org.espalier.lang.types.Type;
import org.espalier.lang.types.Types;
import org.espalier.model.devs.DevsFile;
import org.espalier.model.devs.StateVariable;
import org.espalier.model.expressions.Case;
import org.espalier.model.expressions.ChoiceType;
import org.espalier.model.expressions.Constant;
import org.espalier.model.expressions.EnumType;
import org.espalier.model.expressions.Function;
import org.espalier.model.expressions.FunctionTypeReference;
import org.espalier.model.expressions.LocalVariable;
import org.espalier.model.expressions.NamedElement;
import org.espalier.model.expressions.NativeType;
import org.espalier.model.expressions.Parameter;
import org.espalier.model.expressions.RecordType;
import org.espalier.model.expressions.Variable;
import org.espalier.model.ses.AttachedVariable;

/** Declarations that are incomplete, circular, or use forms that only the prelude may. */
public class DeclarationValidator extends TopicValidator {
    private static final String ONLY_BUILT_IN = "only built-in declarations can be native";
    private static final Memo<DevsFile, Cycles<NamedElement>> VALUES =
            new Memo<>(file -> new Cycles<>(Dependencies::behind));
    private static final Memo<DevsFile, Cycles<RecordType>> RECORDS =
            new Memo<>(file -> new Cycles<>(DeclarationValidator::recordsIn));

    @Check
    public void isBuiltIn(NativeType type) {
        errorAtKeyword(type, ONLY_BUILT_IN);
    }

    @Check
    public void isFixedValue(Parameter parameter) {
        if (parameter.isMutable()) {
            errorAtKeyword(parameter, "a parameter cannot change; copy it to a 'var' instead");
        }
        if (parameter.getType() instanceof FunctionTypeReference) {
            errorAt(parameter.getType(), "only built-in methods can take a lambda");
        }
    }

    @Check
    public void isComplete(Function function) {
        String name = Wording.quoted(function);
        if (function.isNative()) {
            errorAtKeyword(function, ONLY_BUILT_IN);
        } else if (function.getResultType() == null) {
            errorAtName(function, name + " needs a result type, as in '" + function.getName() + "(...): int'");
        } else if (function.getValue() == null && function.getBody() == null && function.getJavaName() == null) {
            errorAtName(function, name + " needs '= value' or a body");
        } else if (function.getBody() != null && Flow.completes(function.getBody())) {
            errorAtName(function, name + " can reach its end without a 'return'");
        }
    }

    @Check
    public void hasFixedValue(Constant constant) {
        if (constant.isNative()) {
            errorAtKeyword(constant, ONLY_BUILT_IN);
        } else if (constant.getValue() == null) {
            errorAtName(constant, Wording.quoted(constant) + " needs a value");
        } else if (Dependencies.needComponent(constant.getValue())) {
            errorAt(constant.getValue(), "a constant cannot draw random numbers or log; only a component can");
        }
    }

    @Check
    public void hasFirstValue(StateVariable variable) {
        Type type = Types.of(variable.getType());
        if (variable.getValue() == null && variable.getType() == null) {
            errorAtName(variable, Wording.quoted(variable) + " needs a type or a first value");
        } else if (variable.getValue() == null && !type.isUnknown() && !Types.hasEmptyValue(type)) {
            errorAtName(
                    variable, Wording.quoted(variable) + " needs a first value, or the optional type " + type + "?");
        }
    }

    @Check
    public void isNotCircular(Variable variable) {
        if (variable.getValue() != null
                && !(variable instanceof LocalVariable || variable instanceof AttachedVariable)
                && VALUES.of(Ancestors.fileOf(variable)).passThrough(variable)) {
            errorAtName(variable, "the value of " + Wording.quoted(variable) + " depends on itself");
        }
    }

    @Check
    public void hasCases(ChoiceType choice) {
        if (choice.getCases().isEmpty()) {
            errorAtName(choice, Wording.quoted(choice) + " needs at least one case");
        }
        for (Case each : choice.getCases()) {
            if (choice instanceof EnumType && !each.getParameters().isEmpty()) {
                errorAtName(each, "an enum's cases have no fields; declare a 'union' instead");
            }
        }
    }

    @Check
    public void isFinite(RecordType type) {
        if (RECORDS.of(Ancestors.fileOf(type)).passThrough(type)) {
            errorAtName(
                    type, Wording.quoted(type) + " contains itself without end; make that field optional or a list");
        }
    }

    private static Stream<RecordType> recordsIn(RecordType type) {
        return type.getParameters().stream()
                .map(field -> Types.of(field.getType()).declaration())
                .filter(RecordType.class::isInstance)
                .map(RecordType.class::cast);
    }
}
