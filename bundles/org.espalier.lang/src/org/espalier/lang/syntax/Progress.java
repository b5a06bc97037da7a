package org.espalier.lang.syntax;

import java.util.Optional;
import org.eclipse.xtext.AbstractRule;
import org.espalier.lang.lexing.Lexeme;

/** How far the search for errors has read, and in which block it stands. */
record Progress(Prefix prefix, OpenBlock block) {

    static Progress atStartOf(AbstractRule entryRule) {
        Call root = new Call(entryRule, 0);
        Prefix start = Prefix.before(new Step(entryRule.getAlternatives(), root), 0);
        return new Progress(start, new OpenBlock(start, root, 0, null));
    }

    /** Ready for an item of the block to begin at the given token. */
    static Progress atItemOf(OpenBlock block, int position) {
        return new Progress(block.start().movedTo(position), block);
    }

    int position() {
        return prefix.position();
    }

    Optional<Progress> after(Lexeme token) {
        return prefix.after(token).map(next -> new Progress(next, blockAfter(token, next)));
    }

    private OpenBlock blockAfter(Lexeme token, Prefix next) {
        for (Step step : next.matched()) {
            if (Blocks.opensBlock(step.element())) {
                return new OpenBlock(next, step.call(), position(), block);
            }
            if (token.is("}") && step.call() == block.call()) {
                return block.outer();
            }
        }
        return block;
    }
}
