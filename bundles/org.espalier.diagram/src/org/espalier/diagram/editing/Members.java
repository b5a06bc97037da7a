package org.espalier.diagram.editing;

import com.google.common.collect.Iterables;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.espalier.lang.ide.names.FreeNames;
import org.espalier.lang.ide.text.Edit;
import org.espalier.lang.ide.text.Insertions;
import org.espalier.lang.ide.text.Lines;
import org.espalier.lang.ide.text.Range;
import org.espalier.model.architectures.Hardware;
import org.espalier.model.architectures.Placement;
import org.espalier.model.devs.Component;
import org.espalier.model.devs.Connection;
import org.espalier.model.devs.Direction;
import org.espalier.model.devs.InternalHandler;
import org.espalier.model.devs.MessageHandler;
import org.espalier.model.devs.Model;
import org.espalier.model.devs.OutputHandler;
import org.espalier.model.devs.Phase;
import org.espalier.model.devs.Port;
import org.espalier.model.devs.Select;
import org.espalier.model.devs.StartHandler;
import org.espalier.model.devs.StateVariable;
import org.espalier.model.devs.StructureHandler;
import org.espalier.model.expressions.Block;
import org.espalier.model.expressions.Statement;
import org.espalier.model.ses.Aspect;
import org.espalier.model.ses.Entity;
import org.espalier.model.ses.Preset;
import org.espalier.model.ses.Specialization;
import org.espalier.model.ses.Variant;

/** Adds members to the braces of an element, beside those of their kind and in the manner of the text around them. */
final class Members {
    /** The usual order of members. A new one follows the last that is of its rank or an earlier one. */
    private static final List<Class<? extends EObject>> ORDER = List.of(
            Port.class,
            StateVariable.class,
            Component.class,
            Connection.class,
            StartHandler.class,
            MessageHandler.class,
            OutputHandler.class,
            InternalHandler.class,
            Phase.class,
            Preset.class,
            Aspect.class,
            Specialization.class,
            Variant.class,
            Entity.class,
            Hardware.class,
            Placement.class,
            Statement.class);

    private final Rewrite rewrite;

    Members(Rewrite rewrite) {
        this.rewrite = rewrite;
    }

    /** The member's lines end in line feeds, and are not indented. */
    void add(EObject owner, Class<? extends EObject> kind, String member) {
        List<EObject> members = owner.eContents().stream()
                .filter(child -> rankOf(child.getClass()) >= 0)
                .sorted(Comparator.comparingInt(child -> Spans.of(child).start()))
                .toList();
        // A coupling needs the components in the branches and loops before it.
        int rank = rankOf(kind == Connection.class ? Statement.class : kind);
        String text = rewrite.textOf(owner).text();
        rewrite.add(
                owner,
                members.stream()
                        .filter(other -> rankOf(other.getClass()) <= rank
                                && !(other instanceof StructureHandler || other instanceof Select))
                        .reduce((earlier, later) -> later)
                        .map(sibling -> after(text, sibling, member))
                        .orElseGet(() -> first(text, owner, !members.isEmpty(), member)));
    }

    void addPort(Model owner, Direction direction) {
        String name = FreeNames.within(owner, direction == Direction.INPUT ? "in" : "out");
        String port = direction.getLiteral() + " " + name + ": int";
        owner.getPorts().stream()
                .filter(other -> other.getDirection() == direction)
                .reduce((earlier, later) -> later)
                .ifPresentOrElse(sibling -> addAfter(sibling, port), () -> add(owner, Port.class, port));
    }

    void addAfter(EObject sibling, String member) {
        rewrite.add(sibling, after(rewrite.textOf(sibling).text(), sibling, member));
    }

    private static Edit after(String text, EObject sibling, String member) {
        Range range = Spans.of(sibling);
        String placed = Spans.indented(member, Lines.indentation(text, range.start()), Lines.ending(text));
        return beginsLine(text, range.start())
                ? Insertions.after(text, sibling, placed)
                : Edit.insert(range.end(), (sibling instanceof Variant ? ", " : "; ") + placed);
    }

    private static Edit first(String text, EObject owner, boolean hasOthers, String member) {
        String ending = Lines.ending(text);
        String indentation = Lines.indentation(text, Spans.of(owner).start());
        String placed = Spans.indented(member, indentation + Lines.STEP, ending);
        Optional<Range> braces = Spans.brackets(owner, "{", "}");
        boolean inline = owner instanceof Block || owner instanceof Specialization;
        String body = inline ? " " + placed + " " : ending + indentation + Lines.STEP + placed + ending + indentation;
        if (braces.isEmpty()) {
            return Edit.insert(Spans.of(owner).end(), " {" + body + "}");
        }
        Range inside = Spans.inner(braces.get());
        if (inside.in(text).matches("[ \\t]*")) {
            return new Edit(inside, body);
        }
        boolean oneLine = Lines.around(text, inside.start()).end() >= inside.end();
        return Insertions.asFirstIn(text, owner, oneLine && hasOthers ? placed + ";" : placed);
    }

    private static boolean beginsLine(String text, int offset) {
        return text.substring(Lines.around(text, offset).start(), offset).isBlank();
    }

    private static int rankOf(Class<?> kind) {
        return Iterables.indexOf(ORDER, rank -> rank.isAssignableFrom(kind));
    }
}
