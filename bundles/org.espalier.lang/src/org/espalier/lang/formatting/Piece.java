package org.espalier.lang.formatting;

/**
 * A token to lay out.
 *
 * @param beginsItem whether a declaration, member, statement or match arm begins with it
 * @param header for a block's opening brace, the offset of what the block is the body of; else its own offset
 */
record Piece(String text, int offset, Role role, Gap before, boolean beginsItem, int header) {}
