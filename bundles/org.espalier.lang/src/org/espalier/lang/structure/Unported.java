package org.espalier.lang.structure;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.base.Problem;
import org.espalier.model.devs.DevsFile;
import org.espalier.model.expressions.Declaration;
import org.espalier.model.ses.Pruning;

/**
 * A comment that says that something of an imported model is still missing. It belongs to the declaration that it
 * stands in or before, which does not run until the comment is deleted.
 */
public record Unported(INode comment) {
    public static final String MARK = "// UNPORTED:";

    public static List<Unported> in(DevsFile file) {
        INode root = NodeModelUtils.getNode(file).getRootNode();
        List<Unported> found = new ArrayList<>();
        if (root.getText().contains(MARK)) {
            for (ILeafNode leaf : root.getLeafNodes()) {
                if (leaf.isHidden() && leaf.getText().startsWith(MARK)) {
                    found.add(new Unported(leaf));
                }
            }
        }
        return found;
    }

    /** What keeps any of some elements from running: the marks of their declarations, and of what those refine. */
    public static List<Problem> errors(ModelBase base, Stream<? extends EObject> used) {
        Map<DevsFile, Set<Declaration>> byFile = new LinkedHashMap<>();
        used.flatMap(element ->
                        element instanceof Pruning pruning ? Entities.refined(pruning).stream() : Stream.of(element))
                .forEach(element -> {
                    EObject top = element;
                    while (top.eContainer() != null && !(top.eContainer() instanceof DevsFile)) {
                        top = top.eContainer();
                    }
                    if (top instanceof Declaration declaration && top.eContainer() instanceof DevsFile file) {
                        byFile.computeIfAbsent(file, unused -> new HashSet<>()).add(declaration);
                    }
                });
        List<Problem> errors = new ArrayList<>();
        byFile.forEach((file, declarations) -> in(file).stream()
                .filter(mark -> declarations.contains(mark.ownerIn(file)))
                .forEach(mark -> errors.add(base.problem(
                        file,
                        mark.comment,
                        Problem.Severity.ERROR,
                        mark.message() + "; port it, then delete this comment"))));
        return errors;
    }

    public String message() {
        return "not ported yet: " + comment.getText().substring(MARK.length()).strip();
    }

    private Declaration ownerIn(DevsFile file) {
        return file.getDeclarations().stream()
                .filter(each -> NodeModelUtils.findActualNodeFor(each).getEndOffset() > comment.getOffset())
                .findFirst()
                .orElse(Iterables.getLast(file.getDeclarations()));
    }
}
