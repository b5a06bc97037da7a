package org.espalier.lang.ide;

import com.google.inject.Guice;
import com.google.inject.Injector;
import org.eclipse.xtext.util.Modules2;
import org.espalier.lang.DevsRuntimeModule;
import org.espalier.lang.DevsStandaloneSetup;

/** Sets the language up together with its editor services. */
public class DevsIdeSetup extends DevsStandaloneSetup {
    @Override
    public Injector createInjector() {
        return Guice.createInjector(Modules2.mixin(new DevsRuntimeModule(), new DevsIdeModule()));
    }
}
