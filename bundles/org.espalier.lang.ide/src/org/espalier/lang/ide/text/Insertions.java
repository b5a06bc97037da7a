package org.espalier.lang.ide.text;

import com.google.common.collect.Iterables;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.espalier.model.devs.DevsFile;
import org.espalier.model.devs.DevsPackage;

/** Edits that add an import or a member in the manner of the text around it. */
public final class Insertions {
    private Insertions() {}

    public static Edit ofImport(String text, DevsFile file, String qualifiedName) {
        String line = "import " + qualifiedName;
        String ending = Lines.ending(text);
        if (!file.getImports().isEmpty()) {
            return after(text, Iterables.getLast(file.getImports()), line);
        }
        List<INode> packageName =
                NodeModelUtils.findNodesForFeature(file, DevsPackage.Literals.DEVS_FILE__PACKAGE_NAME);
        return packageName.isEmpty()
                ? Edit.insert(0, line + ending + ending)
                : following(text, packageName.get(0).getEndOffset(), ending + ending, line);
    }

    /** Adds a member after another. */
    public static Edit after(String text, EObject sibling, String member) {
        INode node = NodeModelUtils.getNode(sibling);
        return following(
                text, node.getEndOffset(), Lines.ending(text) + Lines.indentation(text, node.getOffset()), member);
    }

    /** Adds the first member to the braces of a declaration, or gives it braces. */
    public static Edit asFirstIn(String text, EObject owner, String member) {
        INode node = NodeModelUtils.getNode(owner);
        String newLine = Lines.ending(text) + Lines.indentation(text, node.getOffset()) + Lines.STEP;
        for (INode child : ((ICompositeNode) node).getChildren()) {
            if (child.getGrammarElement() instanceof Keyword keyword && "{".equals(keyword.getValue())) {
                return text.startsWith("}", child.getEndOffset())
                        ? Edit.insert(child.getEndOffset(), " " + member + " ")
                        : following(text, child.getEndOffset(), newLine, member);
            }
        }
        return Edit.insert(node.getEndOffset(), " { " + member + " }");
    }

    /** On a line of its own if nothing else follows the offset. */
    private static Edit following(String text, int offset, String newLine, String addition) {
        return endOfLineAt(text, offset)
                .map(lineEnd -> Edit.insert(lineEnd, newLine + addition))
                .orElseGet(() -> Edit.insert(offset, " " + addition));
    }

    /** Where the line ends, if no more than a semicolon and a comment follow an offset. */
    public static Optional<Integer> endOfLineAt(String text, int offset) {
        return Optional.of(Lines.around(text, offset).end())
                .filter(end -> text.substring(offset, end).matches("\\s*;?\\s*(//.*)?"));
    }
}
