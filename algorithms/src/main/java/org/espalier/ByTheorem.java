package org.espalier;

import java.util.Map;
import java.util.TreeMap;
import org.espalier.model.DecimalPoint;
import org.espalier.model.Diagram;
import org.espalier.model.ExactDrawing;
import org.espalier.model.Node;
import org.espalier.model.UnsuitableInputException;
import org.espalier.theorem.Construction;
import org.espalier.theorem.Problem;
import org.espalier.theorem.Referee;
import org.espalier.theorem.partial.PartialConstruction;
import org.espalier.theorem.pinned.PinnedConstruction;
import org.espalier.verify.Verifier;

/** Runs the construction that suits a job, with the verifier as its referee. */
final class ByTheorem {
    private ByTheorem() {}

    /** Draws the free part of a diagram, which is the problem's without scaffolding. */
    static Construction construct(Job job, Diagram diagram, Problem problem) {
        job.pace.progress("Constructing", 0.3);
        Referee referee = drawing -> Verifier.isPlane(diagram, drawing, job.pace);
        Construction built = job.pinned
                ? PinnedConstruction.draw(problem, job.options.style(), referee, job.pace)
                : PartialConstruction.draw(problem, referee, job.pace);
        ExactDrawing own = new ExactDrawing(
                below(built.drawing().centres(), diagram.nodes().size()),
                below(built.drawing().routes(), diagram.edges().size()));
        if (!job.options.ports()) {
            own.routes().forEach((e, route) -> {
                requireCentred(route.sourcePort(), diagram.node(diagram.edge(e).source()));
                requireCentred(route.targetPort(), diagram.node(diagram.edge(e).target()));
            });
        }
        return new Construction(own, built.source(), built.mostBends(), built.guarantee());
    }

    private static void requireCentred(DecimalPoint port, Node node) {
        if (!port.equals(DecimalPoint.ORIGIN)) {
            throw new UnsuitableInputException(
                    "'" + node.name() + "' has too many edges for this style, since they must all leave its centre");
        }
    }

    private static <T> Map<Integer, T> below(Map<Integer, T> items, int count) {
        return new TreeMap<>(items).headMap(count);
    }
}
