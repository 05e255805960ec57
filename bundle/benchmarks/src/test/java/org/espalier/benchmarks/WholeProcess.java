package org.espalier.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.espalier.Espalier;
import org.espalier.actions.BadInputException;
import org.espalier.model.Counts;
import org.espalier.model.Diagram;

/** Times {@code ./espalier extend} from its start to its exit, alone or beside the peers. */
final class WholeProcess {
    private WholeProcess() {}

    static void alone(Bench bench, List<Integer> sizes) throws Exception {
        Table.head(
                "Nodes", "Seconds", "Times the first row", "Peak memory, MB", "Crossings", "Hits", "Overlaps", "Bends");
        List<Double> seconds = new ArrayList<>();
        for (int size : sizes) {
            Path mesh = bench.mesh(size);
            Bench.Run run = extend(bench, mesh);
            seconds.add(run.seconds());
            Diagram drawn = drawn(bench);
            Counts counts = Espalier.inspect(drawn).counts();
            Table.row(
                    drawn.nodes().size(),
                    run.seconds(),
                    run.seconds() / seconds.get(0),
                    run.peak(),
                    counts.crossings(),
                    counts.hits(),
                    counts.overlaps(),
                    counts.bends());
        }
    }

    static void besideNeato(Bench bench, List<Integer> sizes) throws Exception {
        beside(bench, sizes, false);
    }

    static void besideLibavoid(Bench bench, List<Integer> sizes) throws Exception {
        beside(bench, sizes, true);
    }

    private static void beside(Bench bench, List<Integer> sizes, boolean routed) throws Exception {
        boolean hasNeato = Peers.hasNeato(bench);
        boolean hasRouter = routed && Peers.hasLibavoid(bench);
        Table.head("Tool", "Nodes", "Seconds", "Times Espalier's", "Crossings", "Hits", "Overlaps", "Bends");
        for (int size : sizes) {
            Path mesh = bench.mesh(size);
            double ours = extend(bench, mesh).seconds();
            row("Espalier", drawn(bench), ours, ours);
            if (hasNeato) {
                Peers.Drawing placed = Peers.neato(bench, Meshes.read(mesh));
                row("neato", placed.diagram(), placed.seconds(), ours);
                if (hasRouter) {
                    Peers.Drawing both = Peers.libavoid(bench, placed);
                    row("neato, then libavoid", both.diagram(), both.seconds(), ours);
                }
            }
        }
        if (!hasNeato || routed != hasRouter) {
            System.out.printf("%n%s%n", hasNeato ? Peers.NO_LIBAVOID : Peers.NO_NEATO);
        }
    }

    private static void row(String tool, Diagram drawn, double seconds, double ours) {
        Counts counts = Espalier.inspect(drawn).counts();
        Table.row(
                tool,
                drawn.nodes().size(),
                seconds,
                seconds / ours,
                counts.crossings(),
                counts.hits(),
                counts.overlaps(),
                counts.bends());
    }

    private static Bench.Run extend(Bench bench, Path input) throws IOException, InterruptedException {
        String launcher = bench.inProject("espalier").toString();
        return bench.median(List.of(
                launcher, "extend", input.toString(), "-o", output(bench).toString()));
    }

    private static Diagram drawn(Bench bench) throws BadInputException {
        return Meshes.read(output(bench));
    }

    private static Path output(Bench bench) {
        return bench.file("drawn.graphml");
    }
}
