package org.espalier.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Components of one coupled model that share a name and differ in their indices, such as {@code cell[2, 3]}. */
public final class Family {
    private final Coupled owner;
    private final String name;
    private final MemberTable members = new MemberTable();
    private final List<Rule> rules = new ArrayList<>(0);

    private record Rule(Model partner, Consumer<Model> action) {}

    Family(Coupled owner, String name) {
        this.owner = owner;
        this.name = name;
    }

    /** Fails at once if this many more members could not fit in memory. */
    public void expect(double count) {
        owner.kernel.structure.requireRoom(count, name);
    }

    public <M extends Model> M add(M member, long index) {
        if (members.find(index) != null) {
            throw existsAlready(index);
        }
        owner.adopt(member, name);
        member.setIndex(index);
        return enrol(member);
    }

    public <M extends Model> M add(M member, long... indices) {
        if (members.find(indices) != null) {
            throw existsAlready(indices);
        }
        owner.adopt(member, name);
        member.setIndices(indices);
        return enrol(member);
    }

    /** Removes a member with its couplings and its pending event. */
    public void remove(long... indices) {
        owner.remove(get(indices));
    }

    /** The member at an index, in constant time. It is a mistake of the model if there is none. */
    public Model get(long index) {
        Model member = members.find(index);
        return member != null ? member : get(new long[] {index});
    }

    /** The member at some indices, in constant time. It is a mistake of the model if there is none. */
    public Model get(long... indices) {
        Model member = members.find(indices);
        if (member == null) {
            throw new ModelException("there is no component '" + Model.nameOf(name, indices) + "'");
        }
        return member;
    }

    public Optional<Model> find(long... indices) {
        return Optional.ofNullable(members.find(indices));
    }

    /** Its members in the order of their addition. The list cannot be changed, and is valid until the family is. */
    public List<Model> members() {
        return members.inOrder(owner.kernel.structure.removals());
    }

    /** Acts on each member now, and on each that is added later, for as long as the partner exists. */
    public void forEachMember(Model partner, Consumer<Model> action) {
        List.copyOf(members()).forEach(action);
        rules.add(new Rule(partner, action));
    }

    /** Acts on each member with each of its neighbours. */
    public void forEachNeighbor(Neighborhood neighborhood, BiConsumer<Model, Model> action) {
        List<Model> all = List.copyOf(members());
        Grid grid = new Grid(all);
        for (Model member : all) {
            grid.neighbors(member.indices(), neighborhood).stream()
                    .map(members::find)
                    .filter(neighbor -> neighbor != null && neighbor != member)
                    .distinct()
                    .forEach(neighbor -> action.accept(member, neighbor));
        }
    }

    private <M extends Model> M enrol(M member) {
        members.add(member);
        if (!rules.isEmpty()) {
            rules.removeIf(rule -> !rule.partner().exists());
            List.copyOf(rules).forEach(rule -> rule.action().accept(member));
        }
        return member;
    }

    private ModelException existsAlready(long... indices) {
        return new ModelException("'" + Model.nameOf(name, indices) + "' exists already");
    }
}
