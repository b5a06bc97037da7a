package org.espalier.interchange.parts;

/** What a part is to the part around it. */
public enum Role {
    /** One of any number: a declaration, a phase, a statement, a parameter. */
    MEMBER,
    /** A property with the keywords that introduce it, such as {@code after 3}. */
    CLAUSE,
    /** A list of members with its brackets, or with the keywords that introduce it. */
    GROUP,
    /** What a group or a composite clause begins with. */
    OPENING,
    /** The closing bracket of a group, or the end of the file. */
    CLOSING,
    /** Comments that belong to no other part, because a blank line or a closing bracket follows them. */
    COMMENT
}
