package org.espalier.lang.syntax;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;
import org.eclipse.xtext.nodemodel.impl.LeafNode;
import org.eclipse.xtext.nodemodel.impl.NodeModelBuilder;

/** Makes leaves that know their root. Xtext's own walk up to it whenever their text is read, which is far in a chain. */
final class RootedNodes extends NodeModelBuilder {
    private ICompositeNode root;

    private static final class Leaf extends LeafNode {
        private final ICompositeNode root;
        private final boolean hidden;

        Leaf(ICompositeNode root, int offset, int length, EObject grammarElement, boolean hidden) {
            this.root = root;
            this.hidden = hidden;
            basicSetTotalOffset(offset);
            basicSetTotalLength(length);
            basicSetGrammarElement(grammarElement);
        }

        @Override
        public ICompositeNode getRootNode() {
            return root;
        }

        @Override
        public boolean isHidden() {
            return hidden;
        }
    }

    @Override
    public ICompositeNode newRootNode(String input) {
        root = super.newRootNode(input);
        return root;
    }

    @Override
    public ILeafNode newLeafNode(
            int offset,
            int length,
            EObject grammarElement,
            boolean hidden,
            SyntaxErrorMessage error,
            ICompositeNode parent) {
        if (error != null) {
            return super.newLeafNode(offset, length, grammarElement, hidden, error, parent);
        }
        Leaf leaf = new Leaf(root, offset, length, grammarElement, hidden);
        addChild(parent, leaf);
        return leaf;
    }
}
