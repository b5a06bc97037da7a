package org.espalier.interchange.parts;

import java.util.List;
import java.util.StringJoiner;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** The tokens with which something is written. References are compared so, because one file alone cannot be linked. */
public final class Spelling {
    private Spelling() {}

    public static String of(EObject element) {
        return of(List.of(NodeModelUtils.findActualNodeFor(element)));
    }

    /** Empty if the feature is not given. */
    public static String of(EObject owner, EStructuralFeature feature) {
        return of(NodeModelUtils.findNodesForFeature(owner, feature));
    }

    private static String of(List<INode> nodes) {
        StringJoiner tokens = new StringJoiner(" ");
        for (INode node : nodes) {
            for (ILeafNode leaf : node.getLeafNodes()) {
                if (!leaf.isHidden()) {
                    tokens.add(leaf.getText());
                }
            }
        }
        return tokens.toString();
    }
}
