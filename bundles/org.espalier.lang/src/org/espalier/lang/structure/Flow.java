package org.espalier.lang.structure;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.espalier.model.devs.GotoStatement;
import org.espalier.model.expressions.Block;
import org.espalier.model.expressions.BoolLiteral;
import org.espalier.model.expressions.BreakStatement;
import org.espalier.model.expressions.ContinueStatement;
import org.espalier.model.expressions.ForStatement;
import org.espalier.model.expressions.IfStatement;
import org.espalier.model.expressions.MatchStatement;
import org.espalier.model.expressions.ReturnStatement;
import org.espalier.model.expressions.Statement;
import org.espalier.model.expressions.WhileStatement;

/** Where control can go. The validator and the compiler must agree on this. */
public final class Flow {
    private Flow() {}

    /** Whether the statement after this one can be reached. */
    public static boolean completes(Statement statement) {
        if (statement instanceof Block block) {
            return block.getStatements().stream().allMatch(Flow::completes);
        }
        if (statement instanceof IfStatement choice) {
            return choice.getWhenFalse() == null || completes(choice.getWhenTrue()) || completes(choice.getWhenFalse());
        }
        if (statement instanceof MatchStatement match) {
            return match.getArms().stream().anyMatch(arm -> completes(arm.getBody()));
        }
        if (statement instanceof WhileStatement loop && isEndless(loop)) {
            return Ancestors.within(loop, BreakStatement.class).stream()
                    .anyMatch(exit -> loopAround(exit).orElseThrow() == loop && isReachable(exit, loop));
        }
        return !(statement instanceof ReturnStatement
                || statement instanceof GotoStatement
                || statement instanceof BreakStatement
                || statement instanceof ContinueStatement);
    }

    /** The leading statements of a block that control can reach. */
    public static List<Statement> reachable(Block block) {
        List<Statement> statements = block.getStatements();
        for (int i = 0; i < statements.size() - 1; i++) {
            if (!completes(statements.get(i))) {
                return statements.subList(0, i + 1);
            }
        }
        return statements;
    }

    public static boolean isEndless(WhileStatement loop) {
        return loop.getCondition() instanceof BoolLiteral literal && literal.isValue();
    }

    public static Optional<Statement> loopAround(Statement statement) {
        return Ancestors.nearest(
                        statement.eContainer(),
                        outer -> outer instanceof WhileStatement || outer instanceof ForStatement)
                .map(Statement.class::cast);
    }

    private static boolean isReachable(Statement statement, Statement from) {
        for (EObject inner = statement; inner != from; inner = inner.eContainer()) {
            if (inner.eContainer() instanceof Block block && !reachable(block).contains(inner)) {
                return false;
            }
        }
        return true;
    }
}
