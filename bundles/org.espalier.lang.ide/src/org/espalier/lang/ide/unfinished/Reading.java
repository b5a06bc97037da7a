package org.espalier.lang.ide.unfinished;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.RuleCall;
import org.espalier.lang.syntax.Sequences;

/** A place in the grammar, and the rule call through which it was reached; that is null in the entry rule. */
final class Reading {
    private final AbstractElement element;
    private final Reading caller;
    private final int hash;

    Reading(AbstractElement element, Reading caller) {
        this.element = element;
        this.caller = caller;
        hash = element.hashCode() + 31 * Objects.hashCode(caller);
    }

    AbstractElement element() {
        return element;
    }

    Reading caller() {
        return caller;
    }

    /** The part of the grammar around this one; null at the top. */
    Reading outer() {
        return element.eContainer() instanceof AbstractElement parent ? new Reading(parent, caller) : caller;
    }

    /** Where the rule that is called here returns to. One that ends in itself returns to where its chain began. */
    Reading returnPoint() {
        if (Sequences.endsRule(element)) {
            for (Reading call = this; call.caller != null && Sequences.mayEndRule(call.element); call = call.caller) {
                if (((RuleCall) call.caller.element).getRule() == ((RuleCall) element).getRule()) {
                    return call.caller;
                }
            }
        }
        return this;
    }

    /** The reference that a token read here is a part of. */
    Optional<EReference> reference() {
        for (Reading part = this; part != null; part = part.outer()) {
            if (part.element instanceof CrossReference reference) {
                return Optional.of(GrammarUtil.getReference(reference));
            }
            if (part.element instanceof Assignment) {
                break;
            }
        }
        return Optional.empty();
    }

    /** Whether the parser only tries this out, as it does with type arguments after {@code a <}. */
    boolean isSpeculative() {
        return Stream.iterate(this, Objects::nonNull, Reading::outer).anyMatch(part -> part.element.isPredicated());
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Reading that
                && hash == that.hash
                && element == that.element
                && Objects.equals(caller, that.caller);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
