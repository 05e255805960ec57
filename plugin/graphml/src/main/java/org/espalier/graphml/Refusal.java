package org.espalier.graphml;

/** Carries a finished message about bad input up to {@link GraphmlDocument}, through parser callbacks and lambdas. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String line;

    Refusal(String place, String cause) {
        line = Labels.oneLine(place + ": " + cause);
    }

    @Override
    public String getMessage() {
        return line;
    }

    /** Quotes a piece of the user's file, cut to a length that suits a message. */
    static String quote(String text) {
        return "'" + (text.length() > 60 ? text.substring(0, text.offsetByCodePoints(0, 28)) + "..." : text) + "'";
    }
}
