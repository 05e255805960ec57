package org.espalier.cli;

/** How a run ends. Scripts rely on these numbers. */
enum Exit {
    DONE(0),
    IMPOSSIBLE(1),
    BAD_INPUT(2),
    UNDECIDED(3),
    OUR_FAULT(70);

    private final int code;

    Exit(int code) {
        this.code = code;
    }

    int code() {
        return code;
    }
}
