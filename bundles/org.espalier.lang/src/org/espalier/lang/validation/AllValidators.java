package org.espalier.lang.validation;

import org.eclipse.xtext.validation.ComposedChecks;

/** Gathers the checks, which are split by topic. */
@ComposedChecks(
        validators = {
            NameValidator.class,
            DeclarationValidator.class,
            TypeValidator.class,
            StatementValidator.class,
            MutationValidator.class,
            MatchValidator.class,
            AtomicValidator.class,
            ComponentValidator.class,
            CouplingValidator.class,
            JavaValidator.class,
            EntityValidator.class,
            LineageValidator.class,
            InheritanceValidator.class,
            PartValidator.class,
            ExperimentValidator.class,
            ModelTestValidator.class,
            ArchitectureValidator.class,
            HardwareValidator.class,
            RuleBaseValidator.class
        })
public class AllValidators extends DevsValidator {}
