package org.espalier.model;

/** How a drawing is made. */
public enum Method {
    /** For people to read. A paper's construction is only its last resort. */
    AUTO,
    /** By a paper's construction, within its proved bound on bends. */
    THEOREM
}
