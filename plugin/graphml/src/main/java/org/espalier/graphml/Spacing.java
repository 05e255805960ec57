package org.espalier.graphml;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.espalier.model.Point;

/**
 * Finds for each of a set of boxes the factor by which all centres must be spread so that it clears the others. This is
 * a nearest-neighbour search in a k-d tree (Bentley, "Multidimensional binary search trees used for associative
 * searching"): O(n log² n) to build, and about log n a query while the boxes are of like size.
 */
final class Spacing {
    /** A box that keeps its size while its centre is scaled. */
    record Site(int index, Point centre, double width, double height) {}

    private final Site[] sites;
    private final boolean[] splitsX;
    private final double gap;
    /** The largest sizes in each subtree, at the place of its root. */
    private final double[] widest;

    private final double[] tallest;

    private Spacing(List<Site> all, double gap) {
        this.gap = gap;
        sites = all.toArray(new Site[0]);
        splitsX = new boolean[sites.length];
        widest = new double[sites.length];
        tallest = new double[sites.length];
        build(0, sites.length);
    }

    /** Returns the factor for each site in the list's order; 0 for one that is alone. Centres differ; gap > 0. */
    static double[] needs(List<Site> sites, double gap) {
        Spacing tree = new Spacing(sites, gap);
        double[] needs = new double[sites.size()];
        for (int i = 0; i < needs.length; i++) {
            needs[i] = tree.search(sites.get(i), 0, needs.length, 0);
        }
        return needs;
    }

    private void build(int from, int to) {
        if (from >= to) {
            return;
        }
        int middle = (from + to) >>> 1;
        double left = Double.POSITIVE_INFINITY;
        double top = left;
        double right = -left;
        double bottom = -left;
        for (int i = from; i < to; i++) {
            Point centre = sites[i].centre();
            left = Math.min(left, centre.x());
            right = Math.max(right, centre.x());
            top = Math.min(top, centre.y());
            bottom = Math.max(bottom, centre.y());
            widest[middle] = Math.max(widest[middle], sites[i].width());
            tallest[middle] = Math.max(tallest[middle], sites[i].height());
        }
        boolean byX = right - left >= bottom - top;
        Arrays.sort(sites, from, to, Comparator.comparingDouble(site -> along(site, byX)));
        splitsX[middle] = byX;
        build(from, middle);
        build(middle + 1, to);
    }

    private double search(Site site, int from, int to, double known) {
        if (from >= to) {
            return known;
        }
        int middle = (from + to) >>> 1;
        Site other = sites[middle];
        double need = known;
        if (other.index() != site.index()) {
            double byX = room(site.width(), other.width()) / Math.abs(along(site, true) - along(other, true));
            double byY = room(site.height(), other.height()) / Math.abs(along(site, false) - along(other, false));
            need = Math.max(need, Math.min(byX, byY));
        }
        double beyond = along(site, splitsX[middle]) - along(other, splitsX[middle]);
        need = beyond < 0 ? search(site, from, middle, need) : search(site, middle + 1, to, need);
        double mostRoom = splitsX[middle] ? room(site.width(), widest[middle]) : room(site.height(), tallest[middle]);
        if (mostRoom / Math.abs(beyond) > need) {
            need = beyond < 0 ? search(site, middle + 1, to, need) : search(site, from, middle, need);
        }
        return need;
    }

    private double room(double size, double otherSize) {
        return (size + otherSize) / 2 + gap;
    }

    private static double along(Site site, boolean x) {
        return x ? site.centre().x() : site.centre().y();
    }
}
