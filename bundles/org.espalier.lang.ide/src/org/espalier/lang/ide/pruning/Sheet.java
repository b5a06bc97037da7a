package org.espalier.lang.ide.pruning;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.base.SourceText;
import org.espalier.lang.ide.text.Range;
import org.espalier.model.devs.Model;
import org.espalier.model.ses.Pruning;
import org.espalier.model.ses.Ses;

/**
 * A structure or a pruning as a tree of choices. It holds no element of the model.
 *
 * @param hindrance why it cannot be run as it is; empty if it can
 */
public record Sheet(Family family, BigInteger designs, Optional<String> hindrance, List<Row> rows) {
    /** A structure or a pruning of a file. */
    public record Family(String name, String qualifiedName, boolean isPruning, Range range) {
        public static List<Family> in(ModelBase base, SourceText source) {
            return base.models(source).stream()
                    .filter(model -> model instanceof Ses || model instanceof Pruning)
                    .map(Family::of)
                    .toList();
        }

        static Family of(Model model) {
            return new Family(
                    model.getName(),
                    ModelBase.qualifiedName(model),
                    model instanceof Pruning,
                    Range.of(NodeModelUtils.getNode(model)));
        }
    }

    /** A line of the tree. */
    public sealed interface Row permits Component, Decision, Option {
        /** Unique in its sheet, and the same in the next one. */
        String key();

        String label();

        List<? extends Row> children();
    }

    /** A copy of an entity. Its key is its path. */
    public record Component(String key, String label, String entity, List<Row> children) implements Row {}

    /** A choice. */
    public record Decision(String path, String label, List<Option> children) implements Row {
        @Override
        public String key() {
            return path + " =";
        }
    }

    /** What forbids an option, in a few words and with its places. */
    public record Reason(String brief, String full) {}

    /** What has become of an option. */
    public enum State {
        /** It can be picked, in place of what the pruning has picked there if need be. */
        OPEN,
        /** The pruning itself picks it. */
        CHOSEN,
        /** It is the only one left. */
        FORCED,
        FORBIDDEN
    }

    /**
     * A value that a choice may take.
     *
     * @param label as it is written
     * @param designs how many of those that are left have it
     * @param reason what forbids it; empty if nothing does, or if finding out has been put off
     */
    public record Option(String path, String label, State state, BigInteger designs, Optional<Reason> reason)
            implements Row {
        @Override
        public String key() {
            return path + " = " + label;
        }

        @Override
        public List<Row> children() {
            return List.of();
        }

        public boolean isOfCopy() {
            return path.contains("[");
        }
    }
}
