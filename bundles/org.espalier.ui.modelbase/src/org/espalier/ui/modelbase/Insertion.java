package org.espalier.ui.modelbase;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.espalier.lang.ide.launching.Launchable.Setting;
import org.espalier.lang.ide.launching.ParsedText;
import org.espalier.lang.ide.names.FreeNames;
import org.espalier.lang.ide.names.Reference;
import org.espalier.lang.ide.text.Edit;
import org.espalier.lang.ide.text.Insertions;
import org.espalier.lang.ide.text.Range;
import org.espalier.model.devs.Component;
import org.espalier.model.devs.Composition;
import org.espalier.model.devs.Port;
import org.espalier.ui.catalog.ModelEntry;

/**
 * The edits that make a model a component of the coupled model or the aspect under the caret.
 *
 * @param blanks what the user is to fill in, in the edited text: the name, types and required arguments
 * @param end where the new component ends in the edited text
 */
public record Insertion(List<Edit> edits, List<Range> blanks, int end) {

    /** Throws with a message for the user if there is no place for a component. */
    public static Insertion of(ModelEntry model, String text, int caret) throws CoreException {
        ParsedText parsed = ParsedText.of(text);
        if (parsed.hasSyntaxErrors()) {
            throw new CoreException(Status.info("The open file has a syntax error. Mend that first."));
        }
        Composition whole = wholeAt(parsed, caret);
        Reference reference = Reference.to(model.packageName(), model.name(), text, parsed);
        Line line = new Line();
        line.add("component ");
        line.addBlank(FreeNames.forComponent(whole, model.name()));
        line.add(": " + reference.name());
        line.addList("<", model.typeParameters(), name -> "", ">");
        line.addList("(", model.requiredParameters().stream().map(Setting::name).toList(), name -> name + " = ", ")");

        String member = line.text.toString();
        Edit adding = lastPartOf(whole)
                .map(sibling -> Insertions.after(text, sibling, member))
                .orElseGet(() -> Insertions.asFirstIn(text, whole, member));
        List<Edit> importing = reference.importing().stream().toList();
        int start =
                Edit.moved(adding.range().start(), importing) + adding.text().indexOf(member);
        return new Insertion(
                Stream.concat(importing.stream(), Stream.of(adding)).toList(),
                line.blanks.stream()
                        .map(blank -> new Range(start + blank.start(), start + blank.end()))
                        .toList(),
                start + member.length());
    }

    private static Composition wholeAt(ParsedText parsed, int caret) throws CoreException {
        List<Composition> all = EcoreUtil2.getAllContentsOfType(parsed.file(), Composition.class);
        return all.stream()
                .filter(each -> all.size() == 1 || ParsedText.rangeOf(each).touches(caret))
                .findFirst()
                .orElseThrow(() -> new CoreException(
                        Status.info("Put the caret in the coupled model or the aspect that is to get the component.")));
    }

    /** Its last component, or else its last port. */
    private static Optional<EObject> lastPartOf(Composition whole) {
        return Stream.of(Port.class, Component.class)
                .flatMap(kind -> whole.eContents().stream().filter(kind::isInstance))
                .reduce((earlier, later) -> later);
    }

    private static final class Line {
        private final StringBuilder text = new StringBuilder();
        private final List<Range> blanks = new ArrayList<>();

        void add(String piece) {
            text.append(piece);
        }

        void addBlank(String proposal) {
            blanks.add(new Range(text.length(), text.length() + proposal.length()));
            add(proposal);
        }

        void addList(String open, List<String> names, UnaryOperator<String> lead, String close) {
            for (int i = 0; i < names.size(); i++) {
                add((i == 0 ? open : ", ") + lead.apply(names.get(i)));
                addBlank(names.get(i));
            }
            add(names.isEmpty() ? "" : close);
        }
    }
}
