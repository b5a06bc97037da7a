package org.espalier.lang;

import org.eclipse.xtext.linking.ILinkingDiagnosticMessageProvider;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.service.SingletonBinding;
import org.espalier.lang.scoping.ReferenceScopes;
import org.espalier.lang.scoping.TypedResource;
import org.espalier.lang.scoping.UnknownNameMessages;
import org.espalier.lang.syntax.SyntaxModule;
import org.espalier.lang.validation.AllValidators;
import org.espalier.lang.validation.DevsValidator;

/** Binds the services that give parsed text its meaning: linking and validation. */
public class DevsRuntimeModule extends SyntaxModule {

    @Override
    public Class<? extends XtextResource> bindXtextResource() {
        return TypedResource.class;
    }

    @Override
    public Class<? extends IScopeProvider> bindIScopeProvider() {
        return ReferenceScopes.class;
    }

    public Class<? extends ILinkingDiagnosticMessageProvider> bindILinkingDiagnosticMessageProvider() {
        return UnknownNameMessages.class;
    }

    @Override
    @SingletonBinding(eager = true)
    public Class<? extends DevsValidator> bindDevsValidator() {
        return AllValidators.class;
    }
}
