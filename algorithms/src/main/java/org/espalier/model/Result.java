package org.espalier.model;

import java.util.List;
import java.util.Optional;

/** The answer of a layout. */
public sealed interface Result {
    /** Returns what the user should know besides the answer, one sentence each. */
    List<String> warnings();

    /**
     * A drawing that has passed the verifier.
     *
     * @param diagram the input with every node placed and every edge routed; what was fixed is unchanged
     * @param inspection what the verifier found
     * @param method the name of the method that drew it
     * @param guarantee what is promised of it, in words
     * @param obstruction why it must have crossings, if it must
     * @param warnings as {@link Result#warnings}
     * @param holdsInDoubles whether {@code diagram} is itself valid. If not, only {@code exact} is, and the diagram must
     *     not be written into a host that stores doubles
     * @param exact the free part with all its digits, if {@code diagram} is only its rounding; the inspection is of this
     * @param violations how often it breaks the rule on crossings that was asked for; 0 unless it is a best effort
     */
    record Drawn(
            Diagram diagram,
            Inspection inspection,
            String method,
            String guarantee,
            Optional<Obstruction> obstruction,
            List<String> warnings,
            boolean holdsInDoubles,
            Optional<ExactDrawing> exact,
            int violations)
            implements Result {
        public Drawn {
            warnings = List.copyOf(warnings);
            if (!holdsInDoubles && exact.isEmpty()) {
                throw new IllegalArgumentException("a drawing that doubles cannot hold needs its exact numbers");
            }
        }

        /** A drawing that breaks no rule. */
        public Drawn(
                Diagram diagram,
                Inspection inspection,
                String method,
                String guarantee,
                Optional<Obstruction> obstruction,
                List<String> warnings,
                boolean holdsInDoubles,
                Optional<ExactDrawing> exact) {
            this(diagram, inspection, method, guarantee, obstruction, warnings, holdsInDoubles, exact, 0);
        }

        /** A drawing whose doubles are its exact numbers. */
        public Drawn(
                Diagram diagram,
                Inspection inspection,
                String method,
                String guarantee,
                Optional<Obstruction> obstruction,
                List<String> warnings) {
            this(diagram, inspection, method, guarantee, obstruction, warnings, true, Optional.empty());
        }
    }

    /** The drawing that was asked for is proved not to exist. */
    record Impossible(Obstruction obstruction, List<String> warnings) implements Result {
        public Impossible {
            warnings = List.copyOf(warnings);
        }
    }

    /** No drawing was found, nor a proof that none exists: the time limit came first, or the methods gave up. */
    record Undecided(String reason, List<String> warnings) implements Result {
        public Undecided {
            warnings = List.copyOf(warnings);
        }
    }
}
