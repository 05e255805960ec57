package org.espalier.topology;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.espalier.control.Pace;
import org.espalier.model.Diagram;
import org.espalier.topology.planarity.Buckets;
import org.espalier.topology.planarity.IntList;

/**
 * Gives each bridge a face.
 *
 * <p>Bridges with no choice are embedded first. A bridge with a choice ends on one block of the fixed part, so the room
 * that they leave for it does not depend on how they were embedded. Two bridges with a choice can be in each other's
 * way only if both have the same two faces and no third, which leaves one two-colouring for each pair of faces.
 */
final class Placement {
    private final FixedPart fixed;
    private final FreePart free;
    private final Sketch sketch;
    private final FaceSolver solver;
    private final Pace pace;

    private final int[] faceOfBridge;
    /** The sets of attachments that have several faces. */
    private final List<Site> sites = new ArrayList<>();

    private Placement(Diagram diagram, FixedPart fixed, FreePart free, Pace pace) {
        this.fixed = fixed;
        this.free = free;
        this.pace = pace;
        sketch = new Sketch(diagram, fixed, free);
        solver = new FaceSolver(diagram, fixed, free, sketch, pace);
        faceOfBridge = IntList.unset(free.bridgeCount());
    }

    static Verdict decide(Diagram diagram, FixedPart fixed, FreePart free, Pace pace) {
        Placement placement = new Placement(diagram, fixed, free, pace);
        Buckets forced = placement.placeAll();
        Buckets all = placement.bridgesByFace();
        for (int face = 0; face < all.keyCount(); face++) {
            if (all.size(face) > forced.size(face)) {
                placement.solver.solve(face, all.get(face));
            }
        }
        return placement.solver.verdict();
    }

    /**
     * Returns the answer alone, in about half the time. The bridges that chose a face have room there, so they are tried
     * without the others.
     */
    static boolean isBlocked(Diagram diagram, FixedPart fixed, FreePart free, Pace pace) {
        Placement placement = new Placement(diagram, fixed, free, pace);
        Buckets forced = placement.placeAll();
        for (int place = 0; place < forced.itemCount(); place++) {
            placement.faceOfBridge[forced.at(place)] = -1;
        }
        Buckets chosen = placement.bridgesByFace();
        for (int face = 0; face < chosen.keyCount() && !placement.solver.hasFailed(); face++) {
            if (chosen.size(face) > 0) {
                placement.solver.solve(face, chosen.get(face));
            }
        }
        return placement.solver.hasFailed();
    }

    /** Gives each bridge a face or fails it, and embeds and returns those that had no choice. */
    private Buckets placeAll() {
        findCandidates();
        Buckets forced = bridgesByFace();
        embedForced(forced);
        chooseFaces();
        return forced;
    }

    private Buckets bridgesByFace() {
        return new Buckets(fixed.map().faceCount(), faceOfBridge);
    }

    private void findCandidates() {
        // Only a pair of vertices can have many faces in common, so only pairs are worth remembering.
        Map<Long, Site> siteOfPair = new HashMap<>();
        for (int bridge = 0; bridge < faceOfBridge.length; bridge++) {
            pace.poll();
            int[] attachments = free.attachments(bridge);
            if (attachments.length < 2) {
                faceOfBridge[bridge] = attachments.length == 0 ? 0 : sketch.votes(bridge)[0];
                continue;
            }
            Site site = attachments.length > 2
                    ? newSite(attachments)
                    : siteOfPair.computeIfAbsent(
                            (long) attachments[0] * free.vertexCount() + attachments[1], pair -> newSite(attachments));
            if (site.faces.length == 0) {
                solver.failBridge(bridge);
            } else if (site.faces.length == 1) {
                faceOfBridge[bridge] = site.faces[0];
            } else {
                site.bridges.add(bridge);
            }
        }
    }

    private Site newSite(int[] attachments) {
        Site site = new Site(attachments, fixed.commonFaces(attachments));
        if (site.faces.length > 1) {
            sites.add(site);
        }
        return site;
    }

    private void embedForced(Buckets forced) {
        IntList askedFaces = new IntList();
        List<Site> askers = new ArrayList<>();
        for (Site site : sites) {
            for (int face : site.faces) {
                askedFaces.add(face);
                askers.add(site);
            }
        }
        Buckets questions = new Buckets(forced.keyCount(), askedFaces.toArray());
        for (int face = 0; face < forced.keyCount(); face++) {
            Predicate<int[]> hasRoom = forced.size(face) == 0 ? any -> true : solver.solve(face, forced.get(face));
            for (int place = questions.start(face); place < questions.end(face); place++) {
                Site site = askers.get(questions.at(place));
                if (hasRoom.test(site.attachments)) {
                    site.facesWithRoom.add(face);
                }
            }
        }
    }

    private void chooseFaces() {
        Map<Long, List<Site>> sitesBetweenFaces = new LinkedHashMap<>();
        for (Site site : sites) {
            pace.poll();
            int[] open = site.facesWithRoom.toArray();
            if (open.length > 0 && site.faces.length == 2) {
                long pair = (long) site.faces[0] * fixed.map().faceCount() + site.faces[1];
                sitesBetweenFaces
                        .computeIfAbsent(pair, key -> new ArrayList<>())
                        .add(site);
                continue;
            }
            for (int bridge : site.bridges.toArray()) {
                if (open.length == 0) {
                    solver.failBridge(bridge);
                } else {
                    faceOfBridge[bridge] = Arrays.stream(sketch.votes(bridge))
                            .filter(face -> Arrays.binarySearch(open, face) >= 0)
                            .findFirst()
                            .orElse(open[0]);
                }
            }
        }
        sitesBetweenFaces.values().forEach(this::shareOut);
    }

    /** Shares out the bridges of sites that have the same two faces. */
    private void shareOut(List<Site> rivals) {
        pace.poll();
        int[] faces = rivals.get(0).faces;
        IntList bridges = new IntList();
        IntList onlyFace = new IntList();
        List<int[]> places = new ArrayList<>();
        for (Site site : rivals) {
            int[] own = placesAlong(faces[0], site.attachments);
            for (int bridge : site.bridges.toArray()) {
                bridges.add(bridge);
                onlyFace.add(site.facesWithRoom.size() == 1 ? site.facesWithRoom.get(0) : -1);
                places.add(own);
            }
        }
        Overlaps overlaps = new Overlaps(places);
        // Entry 2g + s is about putting the least bridge of group g in faces[s].
        boolean[] barred = new boolean[2 * bridges.size()];
        int[] support = new int[2 * bridges.size()];
        for (int i = 0; i < bridges.size(); i++) {
            int[] votes = sketch.votes(bridges.get(i));
            for (int side = 0; side < 2; side++) {
                int entry = 2 * overlaps.group(i) + (side ^ overlaps.relativeSide(i));
                barred[entry] |= overlaps.isContradictory(i) || onlyFace.get(i) == faces[side ^ 1];
                for (int vote : votes) {
                    support[entry] += vote == faces[side] ? 1 : 0;
                }
            }
        }
        for (int i = 0; i < bridges.size(); i++) {
            int first = 2 * overlaps.group(i);
            if (barred[first] && barred[first + 1]) {
                solver.failBridge(bridges.get(i));
            } else {
                boolean second = barred[first] || (!barred[first + 1] && support[first + 1] >= support[first]);
                faceOfBridge[bridges.get(i)] = faces[(second ? 1 : 0) ^ overlaps.relativeSide(i)];
            }
        }
    }

    /** Any visit of the walk to a vertex will do: all give the same cyclic order on the vertices of one block. */
    private int[] placesAlong(int face, int[] vertices) {
        int[] places = new int[vertices.length];
        for (int i = 0; i < places.length; i++) {
            places[i] = fixed.placeOnWalk(fixed.corner(vertices[i], face));
        }
        Arrays.sort(places);
        return places;
    }

    /** A set of attachments, with the faces that touch them all and the bridges that end there. */
    private static final class Site {
        final int[] attachments;
        final int[] faces;
        final IntList facesWithRoom = new IntList();
        final IntList bridges = new IntList();

        Site(int[] attachments, int[] faces) {
            this.attachments = attachments;
            this.faces = faces;
        }
    }
}
