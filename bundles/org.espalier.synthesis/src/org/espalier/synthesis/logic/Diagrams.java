package org.espalier.synthesis.logic;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.logicng.knowledgecompilation.bdds.jbuddy.BDDConstruction;
import org.logicng.knowledgecompilation.bdds.jbuddy.BDDKernel;

/**
 * Conditions as binary decision diagrams (Bryant, 1986), each known by the number of its top node. Equal conditions get
 * equal numbers. A choice is the bits of its code, and the choices come in the order of the tree.
 */
final class Diagrams {
    static final int FALSE = BDDKernel.BDD_FALSE;
    static final int TRUE = BDDKernel.BDD_TRUE;

    private final int[] firstBits;
    private final int[] choiceByBit;
    private final BoundedKernel kernel;
    private final BDDConstruction operations;
    private final Map<Condition, Integer> nodes = new HashMap<>();
    private int[][] supports = {{}, {}};

    Diagrams(List<Choice> choices) {
        firstBits = new int[choices.size() + 1];
        choices.forEach(choice -> firstBits[choice.number() + 1] = firstBits[choice.number()] + choice.bitCount());
        choiceByBit = new int[firstBits[choices.size()]];
        choices.forEach(choice ->
                Arrays.fill(choiceByBit, firstBits[choice.number()], firstBits[choice.number() + 1], choice.number()));
        kernel = new BoundedKernel(choiceByBit.length);
        operations = new BDDConstruction(kernel);
    }

    int of(Condition condition) {
        return condition.fold(nodes, part -> {
            List<Integer> operands = part.operands.stream().map(nodes::get).toList();
            return switch (part.kind) {
                case PICK -> picking(part.choice, part.code);
                case NOT -> kernel.keep(operations.implication(operands.get(0), FALSE));
                case ALL, ANY -> join(operands, part.kind == Condition.Kind.ALL);
            };
        });
    }

    int and(int[] all) {
        return join(Arrays.stream(all).boxed().toList(), true);
    }

    /** What is left of a diagram once a choice that it depends on has a code. */
    int restrict(int node, Choice choice, int code) {
        int end = firstBits[choice.number() + 1];
        if (kernel.bitOf(node) < firstBits[choice.number()]) {
            Integer known = nodes.get(choice.is(code));
            return kernel.keep(operations.restrict(node, known == null ? of(choice.is(code)) : known));
        }
        int left = node;
        while (kernel.bitOf(left) < end) {
            left = kernel.child(left, (code >> end - 1 - kernel.bitOf(left) & 1) != 0);
        }
        return left;
    }

    /** The numbers of the choices that a diagram depends on, in order. */
    int[] support(int node) {
        if (node < supports.length && supports[node] != null) {
            return supports[node];
        }
        int[] below = union(support(kernel.child(node, false)), support(kernel.child(node, true)));
        int[] all = union(below, new int[] {choiceByBit[kernel.bitOf(node)]});
        supports = node < supports.length ? supports : Arrays.copyOf(supports, 2 * node);
        supports[node] = all;
        return all;
    }

    private static int[] union(int[] first, int[] second) {
        if (first == second) {
            return first;
        }
        int[] both = new int[first.length + second.length];
        int size = 0;
        for (int i = 0, j = 0; i < first.length || j < second.length; size++) {
            both[size] = j == second.length || i < first.length && first[i] < second[j] ? first[i] : second[j];
            i += i < first.length && first[i] == both[size] ? 1 : 0;
            j += j < second.length && second[j] == both[size] ? 1 : 0;
        }
        return size == first.length ? first : size == second.length ? second : Arrays.copyOf(both, size);
    }

    private int picking(Choice choice, int code) {
        int node = TRUE;
        for (int place = 0; place < choice.bitCount(); place++) {
            int bit = firstBits[choice.number() + 1] - 1 - place;
            node = kernel.keep(
                    operations.and((code >> place & 1) != 0 ? operations.ithVar(bit) : operations.nithVar(bit), node));
        }
        return node;
    }

    /** From the last bits up, so that each step changes only the top of the result. */
    private int join(List<Integer> operands, boolean all) {
        List<Integer> bottomFirst = new ArrayList<>(Lists.reverse(operands));
        bottomFirst.sort(Comparator.comparingInt(node -> -kernel.bitOf(node)));
        int result = all ? TRUE : FALSE;
        for (int operand : bottomFirst) {
            int next = kernel.keep(all ? operations.and(result, operand) : operations.or(result, operand));
            kernel.delRef(result);
            result = next;
        }
        return result;
    }
}
