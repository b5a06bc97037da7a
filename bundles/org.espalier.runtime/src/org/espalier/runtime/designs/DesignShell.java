package org.espalier.runtime.designs;

import org.espalier.engine.Coupled;
import org.espalier.engine.Model;
import org.espalier.engine.Port;
import org.espalier.engine.Ports;
import org.espalier.runtime.Wiring;

/**
 * Gives a design the ports that all designs of its structure have. The design's root shares the shell's path, and so
 * its random stream.
 */
public abstract class DesignShell extends Coupled {
    private Model root;

    protected DesignShell(Ports ports) {
        super(ports);
    }

    public final Model root() {
        return root;
    }

    protected final void wrap(Model design) {
        root = add("", design);
        ports().all().forEach(this::pass);
    }

    private <T> void pass(Port<T> own) {
        if (own.isInput()) {
            connect(this, own, root, Wiring.port(root, own.name()));
        } else {
            connect(root, Wiring.port(root, own.name()), this, own);
        }
    }
}
