package org.espalier.diagram.editing;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.espalier.diagram.content.Phases;
import org.espalier.diagram.editing.Property.Key;
import org.espalier.lang.ide.text.Edit;
import org.espalier.lang.ide.text.Range;
import org.espalier.lang.structure.Ancestors;
import org.espalier.model.devs.DevsPackage;
import org.espalier.model.devs.Direction;
import org.espalier.model.devs.GotoStatement;
import org.espalier.model.devs.Handler;
import org.espalier.model.devs.InternalHandler;
import org.espalier.model.devs.MessageHandler;
import org.espalier.model.devs.Model;
import org.espalier.model.devs.OutputHandler;
import org.espalier.model.devs.Phase;
import org.espalier.model.devs.Port;
import org.espalier.model.devs.StateVariable;
import org.espalier.model.expressions.Block;
import org.espalier.model.expressions.IfStatement;

/** The properties of phases, transitions and state variables. */
final class PhaseFields {
    private PhaseFields() {}

    static List<Field> of(EObject element) {
        if (element instanceof StateVariable variable) {
            return List.of(
                    Field.clause(
                            Key.TYPE,
                            variable,
                            ": ",
                            variable.getType(),
                            Spans.nameOf(variable).end(),
                            Syntax.TYPE),
                    Field.clause(
                            Key.VALUE,
                            variable,
                            " = ",
                            variable.getValue(),
                            Spans.of(variable).end(),
                            Syntax.EXPRESSION));
        }
        if (element instanceof Phase phase) {
            return List.of(delay(phase), output(phase), code(Key.ACTION, phase, InternalHandler.class, "internal"));
        }
        return Ancestors.nearest(element, Handler.class)
                .map(handler -> ofTransition(handler, element))
                .orElse(List.of());
    }

    static Field delay(Phase phase) {
        return Field.clause(
                Key.AFTER,
                phase,
                " after ",
                phase.getDelay(),
                Spans.nameOf(phase).end(),
                Syntax.EXPRESSION);
    }

    private static List<Field> ofTransition(Handler handler, EObject element) {
        List<Field> fields = new ArrayList<>();
        EObject holder = element instanceof GotoStatement ? element.eContainer() : handler.getBody();
        if (holder instanceof Block block) {
            fields.add(CodeField.of(Key.ACTION, block));
        }
        if (handler instanceof MessageHandler on) {
            fields.addAll(ofTrigger(on));
        } else if (element instanceof GotoStatement jump) {
            fields.add(guard(jump));
        }
        if (element instanceof GotoStatement jump) {
            fields.add(Field.clause(
                    Key.AFTER, jump, " after ", jump.getDelay(), Spans.of(jump).end(), Syntax.EXPRESSION));
        }
        if (handler instanceof InternalHandler && handler.eContainer() instanceof Phase phase) {
            fields.add(output(phase));
        }
        return fields;
    }

    private static List<Field> ofTrigger(MessageHandler on) {
        Range port = Spans.of(on, DevsPackage.Literals.MESSAGE_HANDLER__PORT).orElseThrow();
        List<String> inputs = Ancestors.nearest(on, Model.class).orElseThrow().getPorts().stream()
                .filter(each -> each.getDirection() == Direction.INPUT)
                .map(Port::getName)
                .toList();
        int guardAnchor = Spans.brackets(on, "(", ")").orElse(port).end();
        return List.of(
                Field.choice(
                        Key.PORT,
                        Spans.tokens(on, port),
                        inputs,
                        (name, rewrite) -> rewrite.replace(on, port, Syntax.NAME.require(name))),
                Field.bracketed(Key.MESSAGE, on, "()", port.end(), Syntax.NAME),
                Field.clause(Key.GUARD, on, " when ", on.getGuard(), guardAnchor, Syntax.EXPRESSION));
    }

    /** Outside an {@code on}, a guard is the {@code if} around the {@code goto}. */
    private static Field guard(GotoStatement jump) {
        if (!(jump.eContainer().eContainer() instanceof IfStatement branch
                && branch.getWhenTrue() == jump.eContainer())) {
            return Field.of(Key.GUARD, "", (condition, rewrite) -> {
                rewrite.add(
                        jump,
                        Edit.insert(Spans.of(jump).start(), "if " + Syntax.EXPRESSION.require(condition) + " { "));
                rewrite.add(jump, Edit.insert(Spans.of(jump).end(), " }"));
            });
        }
        Field condition = Field.required(Key.GUARD, branch.getCondition(), Syntax.EXPRESSION);
        boolean bare = branch.getWhenFalse() == null
                && branch.eContainer() instanceof Block
                && jump.eContainer().eContents().size() == 1;
        return new Field(condition.property(), (value, rewrite) -> {
            if (value.isEmpty() && bare) {
                rewrite.replace(branch, Spans.of(branch), Spans.tokens(jump, Spans.of(jump)));
            } else {
                condition.setter().set(value, rewrite);
            }
        });
    }

    private static Field output(Phase phase) {
        return code(Key.OUTPUT, phase, OutputHandler.class, "output");
    }

    /** The statements of a handler, which is made when it gets its first. */
    private static Field code(Key key, Phase phase, Class<? extends Handler> kind, String keyword) {
        return Phases.inForce(phase, kind)
                .map(handler -> CodeField.of(key, handler.getBody()))
                .orElseGet(() -> Field.of(
                        key,
                        "",
                        (code, rewrite) ->
                                new Members(rewrite).add(phase, kind, keyword + " " + CodeField.block(code))));
    }
}
