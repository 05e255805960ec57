package org.espalier.cli;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.espalier.actions.Details;
import org.espalier.actions.Promise;
import org.espalier.actions.Snapshot;
import org.espalier.model.Check;
import org.espalier.model.Counts;
import org.espalier.model.Edge;
import org.espalier.model.Obstruction;
import org.espalier.model.Result;
import org.jspecify.annotations.Nullable;

/** What {@code --report} writes. Every field is always there, and null where it does not apply. */
record Report(
        String status,
        Optional<String> method,
        Optional<Counts> counts,
        Optional<Integer> violations,
        Optional<String> guarantee,
        Optional<Obstruction> obstruction,
        List<String> warnings) {

    static Report of(Result result, List<String> earlierWarnings, Promise promise, String askedMethod) {
        List<String> warnings = Stream.concat(earlierWarnings.stream(), result.warnings().stream())
                .toList();
        if (result instanceof Result.Drawn drawn) {
            return new Report(
                    "drawn",
                    Optional.of(drawn.method()),
                    Optional.of(drawn.inspection().counts()),
                    promise.allowsCrossings() ? Optional.of(drawn.violations()) : Optional.empty(),
                    Optional.of(drawn.guarantee()),
                    drawn.obstruction(),
                    warnings);
        }
        Optional<Obstruction> proof =
                result instanceof Result.Impossible no ? Optional.of(no.obstruction()) : Optional.empty();
        String status = proof.isPresent() ? "impossible" : "undecided";
        return new Report(
                status,
                Optional.of(askedMethod),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                proof,
                warnings);
    }

    static Report of(Check check, Input input) {
        return new Report(
                check.obstruction().isPresent() ? "impossible" : "drawn",
                Optional.empty(),
                Optional.of(check.inspection().counts()),
                Optional.empty(),
                Optional.empty(),
                check.obstruction(),
                input.warnings());
    }

    byte[] json(Snapshot snapshot) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("status", status);
        fields.put("method", method.orElse(null));
        fields.put("crossings", count(Counts::crossings));
        fields.put("violations", violations.orElse(null));
        fields.put("hits", count(Counts::hits));
        fields.put("overlaps", count(Counts::overlaps));
        fields.put("strays", count(Counts::strays));
        fields.put("bends", count(Counts::bends));
        fields.put("maxBends", count(Counts::maxBends));
        fields.put("length", count(Counts::length));
        fields.put("guarantee", guarantee.orElse(null));
        fields.put(
                "obstruction",
                obstruction.map(found -> describe(found, snapshot)).orElse(null));
        fields.put("warnings", warnings);
        return Json.of(fields).getBytes(StandardCharsets.UTF_8);
    }

    private @Nullable Object count(Function<Counts, Object> which) {
        return counts.map(which).orElse(null);
    }

    private static Map<String, Object> describe(Obstruction obstruction, Snapshot snapshot) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("reason", obstruction.reason());
        fields.put(
                "nodes",
                obstruction.nodes().stream().map(v -> node(v, snapshot)).toList());
        fields.put(
                "edges",
                obstruction.edges().stream().map(e -> edge(e, snapshot)).toList());
        return fields;
    }

    private static Map<String, Object> node(int v, Snapshot snapshot) {
        return item(snapshot.nodes().get(v), snapshot.diagram().node(v).isFixed());
    }

    private static Map<String, Object> edge(int e, Snapshot snapshot) {
        Edge edge = snapshot.diagram().edge(e);
        Map<String, Object> fields = item(snapshot.edges().get(e), edge.isFixed());
        fields.put("source", snapshot.nodes().get(edge.source()).id());
        fields.put("target", snapshot.nodes().get(edge.target()).id());
        return fields;
    }

    private static Map<String, Object> item(Details details, boolean fixed) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("id", details.id());
        fields.put("label", details.label());
        fields.put("fixed", fixed);
        return fields;
    }
}
