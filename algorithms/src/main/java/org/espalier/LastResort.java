package org.espalier;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.espalier.model.Diagram;
import org.espalier.model.Inspection;
import org.espalier.model.Result;
import org.espalier.model.Style;
import org.espalier.planemap.Skeleton;
import org.espalier.readable.ReadableLayout;
import org.espalier.theorem.Construction;
import org.espalier.theorem.Problem;
import org.espalier.topology.Embedding;
import org.espalier.topology.ExtensionTest;
import org.espalier.topology.Prescription;
import org.espalier.topology.Verdict;
import org.espalier.verify.Verifier;

/**
 * Makes "if it exists, it is drawn" true. Where the readable drawing has a crossing or passes the bound on bends, that
 * face of the fixed part alone gets a paper's construction, which is then simplified and spread out.
 */
final class LastResort {
    private final Job job;

    LastResort(Job job) {
        this.job = job;
    }

    /** Returns the free edges of a drawing that are crossed or have too many bends. */
    List<Integer> offenders(Diagram drawn, Inspection inspection) {
        Set<Integer> crossed = new HashSet<>(inspection.crossedEdges());
        long bound = job.bendBound();
        return IntStream.range(0, drawn.edges().size())
                .filter(e -> !drawn.edge(e).isFixed()
                        && (crossed.contains(e) || drawn.edge(e).route().bends().size() > bound))
                .boxed()
                .toList();
    }

    /** Draws again the faces that hold the offenders, or everything if the rest cannot stay as it is. */
    Result.Drawn mend(Diagram drawn, List<Integer> offenders) {
        if (!job.pinned && job.options.embedding().isEmpty()) {
            Diagram rest = withOnlyTheseFacesFree(drawn, Prescription.asDrawn(drawn, job.skeleton), offenders);
            Skeleton skeleton = Skeleton.of(rest, job.pace);
            if (ExtensionTest.run(rest, skeleton, job.pace) instanceof Verdict.Extends yes) {
                Problem problem = new Problem(
                        rest, skeleton, yes.embedding(), rest.edges().size(), OptionalInt.empty());
                Result.Drawn result = finish(rest, ByTheorem.construct(job, rest, problem));
                if (offenders(result.diagram(), result.inspection()).isEmpty()) {
                    return result;
                }
            }
        }
        // With the free nodes placed, the test's embedding follows the drawing as far as it can.
        return redrawAll(((Verdict.Extends) ExtensionTest.run(drawn, job.skeleton, job.pace)).embedding());
    }

    /** Draws the whole free part, with the prescribed embedding or else this one. */
    Result.Drawn redrawAll(Embedding embedding) {
        return finish(job.input, ByTheorem.construct(job, job.input, job.problem(embedding)));
    }

    private Diagram withOnlyTheseFacesFree(Diagram drawn, Embedding embedding, List<Integer> offenders) {
        Set<Integer> faces =
                new HashSet<>(offenders.stream().map(embedding::faceOfEdge).toList());
        return Diagram.of(
                IntStream.range(0, drawn.nodes().size())
                        .mapToObj(v -> drawn.node(v).withFixed(!faces.contains(embedding.faceOfNode(v))))
                        .toList(),
                IntStream.range(0, drawn.edges().size())
                        .mapToObj(e -> drawn.edge(e).withFixed(!faces.contains(embedding.faceOfEdge(e))))
                        .toList());
    }

    private Result.Drawn finish(Diagram part, Construction built) {
        Result.Drawn raw = Outcome.ofLastResort(job, part, built);
        if (!raw.holdsInDoubles() || job.options.style() != Style.POLYLINE) {
            return raw;
        }
        return tidied(built.drawing().roundedInto(part))
                .map(tidy -> Outcome.ofTidied(job, tidy, built))
                .orElse(raw);
    }

    private Optional<Diagram> tidied(Diagram rough) {
        boolean prescribed = job.options.embedding().isPresent();
        Diagram tidy =
                ReadableLayout.tidy(rough, prescribed, job.options, job.pace).withFixedPartOf(job.input);
        boolean sound = offenders(tidy, Verifier.inspect(tidy, job.pace)).isEmpty();
        return sound && (!prescribed || Prescription.sameEmbedding(tidy, rough, job.pace))
                ? Optional.of(tidy)
                : Optional.empty();
    }
}
