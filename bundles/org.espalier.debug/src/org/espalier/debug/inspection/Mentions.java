package org.espalier.debug.inspection;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.espalier.debug.run.Execution;
import org.espalier.debug.run.Refusal;
import org.espalier.lang.base.SourceText;
import org.espalier.lang.structure.Ancestors;
import org.espalier.lang.types.Type;
import org.espalier.model.devs.AtomicModel;

/** The variables that some expressions name: the frame's own, and those of other components by their paths. */
final class Mentions {
    private static final String NAME = "[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*+";
    private static final String STEP = NAME + "(?:\\[[-\\d, ]+])?";
    private static final Pattern CHAIN =
            Pattern.compile("\"(?:\\\\.|[^\"\\\\]++)*+\"|(?<![\\p{L}\\p{N}_])(?<!(?<!\\.)\\.)(" + NAME
                    + ")(?:\\[[-\\d, ]+])?(?:\\." + STEP + ")*");

    private final Execution execution;
    private final Bindings bindings;
    private final List<Binding> visible;
    private final Map<String, Binding> used = new LinkedHashMap<>();
    private final Set<String> phases = new HashSet<>();

    Mentions(Execution execution, Frame frame) {
        this.execution = execution;
        this.bindings = new Bindings(execution);
        this.visible = bindings.of(frame);
        notePhases(frame);
    }

    /** Gives the text with a plain name in place of each path. */
    String resolve(String text) {
        if (text == null || text.isBlank()) {
            throw new Refusal("expected an expression");
        }
        String resolved = CHAIN.matcher(text)
                .replaceAll(chain -> Matcher.quoteReplacement(
                        chain.group(1) == null ? chain.group() : resolve(chain.group(1), chain.group())));
        // As in a model test, a phase is compared with its bare name.
        SourceText source = new SourceText("", text);
        for (String phase : phases) {
            if (source.mentions("phase") && source.mentions(phase)) {
                used.putIfAbsent(phase, new Binding(phase, Binding.Group.TIMING, Type.TEXT, frame -> phase));
            }
        }
        return resolved;
    }

    List<Binding> bindings() {
        return List.copyOf(used.values());
    }

    private String resolve(String head, String chain) {
        Optional<Binding> own = named(head, visible);
        if (own.isPresent()) {
            used.put(head, own.get());
            return chain;
        }
        for (int dot = chain.lastIndexOf('.'); dot > 0; dot = chain.lastIndexOf('.', dot - 1)) {
            String path = chain.substring(0, dot);
            String member = chain.substring(dot + 1).split("[.\\[]")[0];
            Optional<Frame> frame = frameOf(path);
            Optional<Binding> far = frame.flatMap(found -> named(member, bindings.of(found)));
            if (far.isPresent()) {
                notePhases(frame.get());
                String name = "debuggersPart" + used.size();
                used.put(
                        name,
                        new Binding(
                                name,
                                far.get().group(),
                                far.get().type(),
                                unused -> far.get()
                                        .reader()
                                        .apply(frameOf(path)
                                                .orElseThrow(() ->
                                                        new Refusal("there is no component '" + path + "' now")))));
                return name + chain.substring(dot + 1 + member.length());
            }
        }
        return chain;
    }

    private Optional<Frame> frameOf(String path) {
        return execution.hierarchy().find(path).map(component -> new Frames(execution).at(null, component));
    }

    private void notePhases(Frame frame) {
        Ancestors.nearest(frame.code(), AtomicModel.class)
                .ifPresent(model -> model.getPhases().forEach(phase -> phases.add(phase.getName())));
    }

    private static Optional<Binding> named(String name, List<Binding> all) {
        return all.stream()
                .filter(binding -> binding.name().equals(name) && binding.type() != null)
                .findFirst();
    }
}
