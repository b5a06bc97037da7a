package org.espalier.synthesis.logic;

import java.util.HashMap;
import java.util.Map;
import org.logicng.formulas.FormulaFactory;
import org.logicng.knowledgecompilation.bdds.jbuddy.BDDKernel;

/** LogicNG's node table, made to start small, grow by doubling, and give up rather than exhaust memory or patience. */
final class BoundedKernel extends BDDKernel {
    private static final int MOST_NODES = 8_000_000;
    private static final int MOST_PAIRS = 4_000_000;
    private static final long MOST_STEPS = 30_000_000;
    private static final int FIRST_SIZE = 1000;

    /**
     * The results within the current operation. The inherited cache forgets, which makes joining two sums take
     * exponential time. Each of these is a part of the final result, so no collection frees it.
     */
    private Map<Operands, Integer> results = new HashMap<>();

    private long steps;

    private record Operands(int left, int right) {
        @Override
        public boolean equals(Object other) {
            return other instanceof Operands pair && left == pair.left && right == pair.right;
        }

        @Override
        public int hashCode() {
            return left * 0x9E3779B1 + right;
        }
    }

    BoundedKernel(int bits) {
        super(new FormulaFactory(), Math.max(1, bits), FIRST_SIZE + 4 * bits, 10 * FIRST_SIZE);
    }

    int keep(int node) {
        return addRef(node, null);
    }

    /** The bit that a node tests; for the two constants, one past the last. */
    int bitOf(int node) {
        return level(node);
    }

    int child(int node, boolean bit) {
        return bit ? high(node) : low(node);
    }

    @Override
    protected int apply(int left, int right, Operand operation) {
        try {
            return super.apply(left, right, operation);
        } finally {
            results = new HashMap<>();
        }
    }

    @Override
    protected int applyRec(int left, int right, Operand operation) throws BddReorderRequest {
        if (++steps > MOST_STEPS || results.size() > MOST_PAIRS) {
            throw new TooEntangledException();
        }
        if (operation != Operand.IMP && (isConst(left) || isConst(right))) {
            return super.applyRec(left, right, operation);
        }
        Operands operands = new Operands(left, right);
        Integer result = results.get(operands);
        if (result == null) {
            result = super.applyRec(left, right, operation);
            results.put(operands, result);
        }
        return result;
    }

    /** The inherited method adds at most 50,000 nodes at a time, each after a collection. */
    @Override
    protected void nodeResize(boolean rehash) {
        int wanted = 2 * nodesize;
        if (wanted > MOST_NODES) {
            throw new TooEntangledException();
        }
        while (nodesize < wanted - maxnodeincrease) {
            super.nodeResize(false);
        }
        for (int node = 0; node < nodesize; node++) {
            setHash(node, 0);
        }
        super.nodeResize(rehash);
    }
}
