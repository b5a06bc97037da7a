package org.espalier.lang;

import com.google.inject.Injector;
import org.eclipse.emf.ecore.EPackage;
import org.espalier.model.architectures.ArchitecturesPackage;
import org.espalier.model.devs.DevsPackage;
import org.espalier.model.experiments.ExperimentsPackage;
import org.espalier.model.expressions.ExpressionsPackage;
import org.espalier.model.fuzzy.FuzzyPackage;
import org.espalier.model.ses.SesPackage;

/** Registers the language with EMF without an extension registry. */
public class DevsStandaloneSetup extends DevsStandaloneSetupGenerated {

    static {
        // Guice defines its generated classes through Unsafe, about which Java 24 and later print a warning.
        System.getProperties().putIfAbsent("guice_bytecode_gen_option", "DISABLED");
    }

    private static final class Shared {
        static final Injector INJECTOR = new DevsStandaloneSetup().createInjectorAndDoEMFRegistration();
    }

    /** The language's services, made on first use. */
    public static Injector injector() {
        return Shared.INJECTOR;
    }

    @Override
    public Injector createInjectorAndDoEMFRegistration() {
        EPackage.Registry.INSTANCE.putIfAbsent(ExpressionsPackage.eNS_URI, ExpressionsPackage.eINSTANCE);
        EPackage.Registry.INSTANCE.putIfAbsent(DevsPackage.eNS_URI, DevsPackage.eINSTANCE);
        EPackage.Registry.INSTANCE.putIfAbsent(SesPackage.eNS_URI, SesPackage.eINSTANCE);
        EPackage.Registry.INSTANCE.putIfAbsent(ExperimentsPackage.eNS_URI, ExperimentsPackage.eINSTANCE);
        EPackage.Registry.INSTANCE.putIfAbsent(ArchitecturesPackage.eNS_URI, ArchitecturesPackage.eINSTANCE);
        EPackage.Registry.INSTANCE.putIfAbsent(FuzzyPackage.eNS_URI, FuzzyPackage.eINSTANCE);
        return super.createInjectorAndDoEMFRegistration();
    }
}
