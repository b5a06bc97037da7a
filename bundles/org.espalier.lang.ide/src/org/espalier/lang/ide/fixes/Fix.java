package org.espalier.lang.ide.fixes;

import org.espalier.lang.base.SourceText;
import org.espalier.lang.ide.names.Kind;
import org.espalier.lang.ide.text.Edit;
import org.espalier.lang.ide.text.Range;

/**
 * A remedy for an error.
 *
 * @param cause the unknown name, with its qualifiers
 * @param source the file to edit, which may be another than that of the cause
 */
public record Fix(String title, Kind kind, Range cause, SourceText source, Edit edit) {}
