package org.espalier.runtime.bridge;

import java.util.function.Function;
import org.espalier.engine.Atomic;
import org.espalier.engine.Coupled;
import org.espalier.engine.ModelException;
import org.espalier.engine.Port;
import org.espalier.engine.Ports;

/**
 * Stands for an atomic model that is written in Java. It has the ports that the {@code .devs} text declares, and
 * couples each to the Java model's port of the same name. The Java model shares its path, and so its random stream.
 */
public abstract class JavaAdapter extends Coupled {
    private Atomic inner;

    protected JavaAdapter(Ports ports) {
        super(ports);
    }

    protected final void wrap(Atomic model) {
        inner = add("", model);
    }

    /** Couples a port whose messages need no conversion. */
    protected final <T> void bind(Port<T> own) {
        Port<T> twin = twin(own);
        if (twin.type() != own.type()) {
            bind(own, value -> value, value -> value);
        } else if (own.isInput()) {
            connect(this, own, inner, twin);
        } else {
            connect(inner, twin, this, own);
        }
    }

    protected final <T, J> void bind(Port<T> own, Function<T, J> toJava, Function<J, T> fromJava) {
        Port<J> twin = twin(own);
        if (own.isInput()) {
            connect(this, own, inner, twin, toJava);
        } else {
            connect(inner, twin, this, own, fromJava);
        }
    }

    /** The class of an object message is only known when one passes. */
    @SuppressWarnings("unchecked")
    private <J> Port<J> twin(Port<?> own) {
        String sought = (own.isInput() ? "input '" : "output '") + own + "'";
        Port<?> twin = inner.ports()
                .find(own.name())
                .filter(port -> port.isInput() == own.isInput())
                .orElseThrow(() -> new ModelException(inner.getClass().getName() + " has no " + sought));
        if (twin.type() != own.type() && !twin.type().isObject()) {
            throw new ModelException("the " + sought + " of " + inner.getClass().getName() + " carries " + twin.type()
                    + ", which is not the type that is declared for it");
        }
        return (Port<J>) twin;
    }
}
