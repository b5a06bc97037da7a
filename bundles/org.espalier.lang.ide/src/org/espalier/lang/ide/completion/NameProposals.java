package org.espalier.lang.ide.completion;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.base.SourceText;
import org.espalier.lang.ide.names.Candidates;
import org.espalier.lang.ide.names.Description;
import org.espalier.lang.ide.names.Headers;
import org.espalier.lang.ide.names.Kind;
import org.espalier.lang.ide.names.Mention;
import org.espalier.lang.ide.text.Edit;
import org.espalier.lang.ide.text.Insertions;
import org.espalier.lang.ide.text.Range;
import org.espalier.lang.ide.text.Words;
import org.espalier.lang.prelude.Prelude;
import org.espalier.lang.structure.Ancestors;
import org.espalier.lang.structure.Arguments;
import org.espalier.model.devs.DevsFile;
import org.espalier.model.devs.NamedImport;
import org.espalier.model.expressions.Argument;
import org.espalier.model.expressions.Callable;
import org.espalier.model.expressions.CasePattern;
import org.espalier.model.expressions.Invocation;
import org.espalier.model.expressions.NameExpression;
import org.espalier.model.expressions.NamedElement;

/** Proposes what one reference of a draft could name. */
final class NameProposals {
    /** More than anyone reads. Asking again with more letters brings the rest. */
    private static final int MOST_FROM_ELSEWHERE = 100;

    private final Mention reference;
    private final DevsFile file;
    private final String typed;
    private final String realText;
    private final boolean beforeArguments;

    private NameProposals(Mention reference, int offset, String typed, String realText) {
        this.reference = reference;
        this.typed = typed;
        this.realText = realText;
        file = Ancestors.fileOf(reference.owner());
        beforeArguments =
                realText.startsWith("(", Words.around(realText, offset).end());
    }

    /** The draft and the real text have the same offsets up to the given one. */
    static List<Proposal> at(ModelBase base, SourceText draft, int offset, String typed, String realText) {
        return Mention.in(base, draft).stream()
                .filter(mention ->
                        !mention.isDeclaration() && Range.of(mention.node()).touches(offset))
                .findFirst()
                .map(mention -> new NameProposals(mention, offset, typed, realText).proposals(offset))
                .orElse(List.of());
    }

    private List<Proposal> proposals(int offset) {
        String qualifier =
                realText.substring(reference.node().getOffset(), offset).replaceAll("\\s", "");
        List<IEObjectDescription> candidates = Candidates.of(reference).toList();
        if (!qualifier.isEmpty() || reference.owner() instanceof NamedImport) {
            return nextParts(
                    Stream.concat(
                                    candidates.stream(),
                                    Candidates.byFullName(reference, name -> name.startsWith(qualifier)))
                            .toList(),
                    qualifier);
        }
        List<Proposal> proposals = new ArrayList<>();
        Map<String, EObject> visible = new HashMap<>();
        for (IEObjectDescription each : candidates) {
            String name = each.getName().getLastSegment();
            if (each.getName().getSegmentCount() == 1
                    && visible.putIfAbsent(name, each.getEObjectOrProxy()) == null
                    && Proposal.matches(name, typed)) {
                proposals.add(propose(elementOf(each), name, Optional.empty()));
            }
        }
        Predicate<String> fits =
                name -> !typed.isEmpty() && Proposal.matches(name.substring(name.lastIndexOf('.') + 1), typed);
        Candidates.byFullName(reference, fits)
                .filter(each -> visible.get(each.getName().getLastSegment()) != each.getEObjectOrProxy())
                .sorted(Comparator.comparing(
                        each -> each.getName().getLastSegment().length()))
                .limit(MOST_FROM_ELSEWHERE)
                .forEach(each -> fromElsewhere(
                                each, visible.containsKey(each.getName().getLastSegment()))
                        .ifPresent(proposals::add));
        return proposals;
    }

    /** Imports a declaration. If its name is taken, only a type or a model can be named, in full. */
    private Optional<Proposal> fromElsewhere(IEObjectDescription candidate, boolean taken) {
        NamedElement element = elementOf(candidate);
        String fullName = candidate.getName().toString();
        if (taken) {
            return reference.owner() instanceof NameExpression
                    ? Optional.empty()
                    : Optional.of(propose(element, fullName, Optional.empty()));
        }
        return Optional.of(
                propose(element, element.getName(), Optional.of(Insertions.ofImport(realText, file, fullName))));
    }

    /** After {@code a.}, the declarations of {@code a} and the packages below it. */
    private List<Proposal> nextParts(List<IEObjectDescription> candidates, String qualifier) {
        List<Proposal> proposals = new ArrayList<>();
        Set<String> packages = new TreeSet<>();
        for (IEObjectDescription each : candidates) {
            String name = each.getName().toString();
            if (name.startsWith(qualifier)) {
                int lastPoint = name.lastIndexOf('.');
                if (lastPoint >= qualifier.length()) {
                    packages.add(name.substring(qualifier.length(), lastPoint));
                } else if (Proposal.matches(each.getName().getLastSegment(), typed)) {
                    proposals.add(propose(elementOf(each), each.getName().getLastSegment(), Optional.empty()));
                }
            }
        }
        packages.forEach(name -> proposals.add(Proposal.ofWord(Kind.PACKAGE, name)));
        return proposals;
    }

    private Proposal propose(NamedElement element, String name, Optional<Edit> addedImport) {
        Description description = Description.of(element);
        boolean own = element.eResource() == file.eResource();
        String detail = own ? Description.typedAfterName(element) : Headers.afterName(element);
        if (Prelude.isMethod(element)) {
            detail = withoutReceiver(detail, (Callable) element);
        }
        if (addedImport.isPresent() || name.contains(".")) {
            detail += " – " + description.home();
        }
        return new Proposal(
                Kind.of(element),
                element.getName(),
                detail,
                snippet(element, name),
                addedImport,
                Optional.of(description));
    }

    private static String withoutReceiver(String detail, Callable method) {
        String receiver = Headers.of(method.getParameters().get(0));
        return "("
                + detail.substring(detail.indexOf(receiver) + receiver.length()).replaceFirst("^, ", "");
    }

    /** A call comes with a field for each argument that it needs. */
    private Snippet snippet(NamedElement element, String name) {
        if (reference.owner() instanceof Argument) {
            return Snippet.plain(isFollowedByValue() ? name : name + " = ");
        }
        boolean binds = reference.owner() instanceof CasePattern;
        if (beforeArguments
                || !(element instanceof Callable callee)
                || !(binds || reference.owner() instanceof Invocation)) {
            return Snippet.plain(name);
        }
        List<String> fields = Arguments.explicitParameters(callee).stream()
                .filter(parameter -> binds || parameter.getValue() == null)
                .map(parameter -> "«" + parameter.getName() + "»")
                .toList();
        return fields.isEmpty() && Kind.of(element) != Kind.FUNCTION
                ? Snippet.plain(name)
                : Snippet.of(name + "(" + String.join(", ", fields) + ")");
    }

    private boolean isFollowedByValue() {
        return realText.substring(
                        Words.around(realText, reference.range().start()).end())
                .stripLeading()
                .startsWith("=");
    }

    private static NamedElement elementOf(IEObjectDescription description) {
        return (NamedElement) description.getEObjectOrProxy();
    }
}
