package org.espalier.graphml;

import java.util.List;
import java.util.Random;
import org.espalier.model.Point;

/**
 * Finds for each of a set of boxes the factor by which all centres must be spread so that it clears the others. This is
 * a nearest-neighbour search in a k-d tree (Bentley, "Multidimensional binary search trees used for associative
 * searching"): O(n log n) expected to build, and about log n a query while the boxes are of like size.
 */
final class Spacing {
    /** A box that keeps its size while its centre is scaled. */
    record Site(int index, Point centre, double width, double height) {}

    private final Site[] sites;
    private final boolean[] splitsX;
    private final double gap;
    private final Random pivots = new Random(0);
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
        select(from, to - 1, middle, byX);
        splitsX[middle] = byX;
        build(from, middle);
        build(middle + 1, to);
    }

    /** Hoare's selection: puts the site of this rank in its place, with none greater before it and none less after. */
    private void select(int first, int last, int rank, boolean byX) {
        int low = first;
        int high = last;
        while (low < high) {
            double pivot = along(sites[low + pivots.nextInt(high - low + 1)], byX);
            int i = low;
            int j = high;
            while (i <= j) {
                while (along(sites[i], byX) < pivot) {
                    i++;
                }
                while (along(sites[j], byX) > pivot) {
                    j--;
                }
                if (i <= j) {
                    Site swapped = sites[i];
                    sites[i++] = sites[j];
                    sites[j--] = swapped;
                }
            }
            low = j < rank ? i : low;
            high = rank < i ? j : high;
        }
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
