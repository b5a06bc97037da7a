package org.espalier.synthesis.logic;

import org.logicng.formulas.FormulaFactory;
import org.logicng.knowledgecompilation.bdds.jbuddy.BDDKernel;

/** LogicNG's node table, made to start small, grow by doubling, and give up rather than exhaust memory or patience. */
final class BoundedKernel extends BDDKernel {
    static final int MOST_NODES = 8_000_000;
    private static final long MOST_STEPS = 60_000_000;
    private static final int FIRST_SIZE = 1000;
    private static final int NODES_A_CACHE_ENTRY = 16;

    private long steps;

    BoundedKernel(int bits) {
        super(new FormulaFactory(), Math.max(1, bits), FIRST_SIZE + 4 * bits, FIRST_SIZE + bits / 2);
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
    protected int applyRec(int left, int right, Operand operation) throws BddReorderRequest {
        if (++steps > MOST_STEPS) {
            throw new TooEntangledException();
        }
        return super.applyRec(left, right, operation);
    }

    /** The inherited method adds at most 50,000 nodes at a time, and leaves the caches at their first size. */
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
        initOperators(nodesize / NODES_A_CACHE_ENTRY + FIRST_SIZE);
    }
}
