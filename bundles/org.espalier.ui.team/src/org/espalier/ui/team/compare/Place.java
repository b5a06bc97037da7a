package org.espalier.ui.team.compare;

import org.eclipse.compare.ITypedElement;
import org.espalier.interchange.diff.Change;

/** A stretch of one of the compared texts. */
record Place(ITypedElement side, Change.Span span) {}
