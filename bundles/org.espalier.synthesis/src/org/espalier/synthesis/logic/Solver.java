package org.espalier.synthesis.logic;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.logicng.knowledgecompilation.bdds.jbuddy.BDDConstruction;
import org.logicng.knowledgecompilation.bdds.jbuddy.BDDKernel;

/**
 * The designs that meet some constraints, as a binary decision diagram (Bryant, 1986). Each choice is the bits of its
 * code, next to one another. Not safe for concurrent use.
 */
public final class Solver {
    /** The diagram's operations recurse once for each bit. */
    private static final int SHALLOW_BITS = 1000;

    private static final long STACK_BYTES_A_BIT = 1024;

    private final List<Choice> order;
    private final int[] firstBits;
    private final int bitCount;
    private final BoundedKernel kernel;
    private final BDDConstruction operations;
    private final Map<Condition, Integer> nodes = new HashMap<>();
    private final int root;

    /** Throws a {@link TooEntangledException} if the diagram gets too large. */
    public Solver(List<Choice> choices, List<Condition> constraints) {
        List<Condition> conjuncts = Condition.all(constraints).conjuncts();
        order = ChoiceOrder.of(choices, conjuncts);
        firstBits = new int[choices.size()];
        int bits = 0;
        for (Choice choice : order) {
            firstBits[choice.number()] = bits;
            bits += choice.bitCount();
        }
        bitCount = bits;
        kernel = new BoundedKernel(bits);
        operations = new BDDConstruction(kernel);
        root = withStack(() -> {
            List<Integer> parts =
                    new ArrayList<>(choices.stream().map(this::hasCode).toList());
            conjuncts.forEach(conjunct -> parts.add(nodeOf(conjunct)));
            return join(parts, true);
        });
    }

    /** Whether any design meets a further condition. */
    public boolean allows(Condition condition) {
        return withStack(() -> operations.and(root, nodeOf(condition))) != BDDKernel.BDD_FALSE;
    }

    public DesignGraph designs() {
        return new DesignGraph(order, root, this::follow);
    }

    /** The node that is left of another once a choice has a code, or 0 if no design is. */
    private int follow(int node, Choice choice, int code) {
        int end = firstBits[choice.number()] + choice.bitCount();
        int left = node;
        while (kernel.bitOf(left) < end) {
            left = kernel.child(left, (code >> end - 1 - kernel.bitOf(left) & 1) != 0);
        }
        return left;
    }

    private int nodeOf(Condition condition) {
        return condition.fold(nodes, part -> {
            List<Integer> operands = part.operands.stream().map(nodes::get).toList();
            return switch (part.kind) {
                case PICK -> byBits(part.choice, part.code, false);
                case NOT -> kernel.keep(operations.not(operands.get(0)));
                case ALL, ANY -> join(operands, part.kind == Condition.Kind.ALL);
            };
        });
    }

    /** Rules out the bit patterns that are no code. */
    private int hasCode(Choice choice) {
        return byBits(choice, choice.codeCount() - 1, true);
    }

    /** The node for "the choice has this code" or "at most this code". */
    private int byBits(Choice choice, int code, boolean orLess) {
        int node = BDDKernel.BDD_TRUE;
        for (int place = 0; place < choice.bitCount(); place++) {
            int bit = firstBits[choice.number()] + choice.bitCount() - 1 - place;
            boolean set = (code >> place & 1) != 0;
            int literal = set && !orLess ? operations.ithVar(bit) : operations.nithVar(bit);
            node = kernel.keep(set && orLess ? operations.or(literal, node) : operations.and(literal, node));
        }
        return node;
    }

    /** From the last bits up, so that each step changes only the top of the result. */
    private int join(List<Integer> operands, boolean all) {
        List<Integer> bottomFirst = new ArrayList<>(Lists.reverse(operands));
        bottomFirst.sort(Comparator.comparingInt(node -> -kernel.bitOf(node)));
        int result = all ? BDDKernel.BDD_TRUE : BDDKernel.BDD_FALSE;
        for (int operand : bottomFirst) {
            int next = kernel.keep(all ? operations.and(result, operand) : operations.or(result, operand));
            kernel.delRef(result);
            result = next;
        }
        return result;
    }

    private int withStack(Supplier<Integer> work) {
        if (bitCount <= SHALLOW_BITS) {
            return work.get();
        }
        long bytes = STACK_BYTES_A_BIT * bitCount;
        try {
            return CompletableFuture.supplyAsync(work, task -> new Thread(null, task, "Espalier solver", bytes).start())
                    .join();
        } catch (java.util.concurrent.CompletionException e) {
            com.google.common.base.Throwables.throwIfUnchecked(e.getCause());
            throw e;
        }
    }
}
