package org.espalier.actions;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Says which node of another graph each node of a graph is. No node has two partners. */
final class NodeMatch {
    static final int NONE = -1;

    private static final Pattern NUMBERED = Pattern.compile("n\\d[n\\d:]*");

    private final List<Details> own;
    private final List<Details> other;
    private final int[] partners;
    private final boolean[] taken;
    private final SortedSet<String> ambiguous = new TreeSet<>();

    private NodeMatch(List<Details> own, List<Details> other) {
        this.own = own;
        this.other = other;
        partners = new int[own.size()];
        Arrays.fill(partners, NONE);
        taken = new boolean[other.size()];
    }

    /** Matches by {@code label}, {@code id} or a property; by default by the labels that are unique, and then by id. */
    static NodeMatch of(List<Details> own, List<Details> other, Optional<String> key) throws BadInputException {
        return attempt(own, other, key).unlessEmpty(key);
    }

    private static NodeMatch attempt(List<Details> own, List<Details> other, Optional<String> key)
            throws BadInputException {
        NodeMatch match = new NodeMatch(own, other);
        if (key.isEmpty()) {
            match.pairBy(Details::label, false);
            match.pairBy(Details::id, true);
        } else {
            match.pairBy(reader(key.get()), false);
            if (!match.ambiguous.isEmpty()) {
                throw new BadInputException("cannot match by " + Words.quote(key.get())
                        + ", because several nodes share " + Words.list(match.ambiguous));
            }
        }
        return match;
    }

    private NodeMatch unlessEmpty(Optional<String> key) throws BadInputException {
        if (!own.isEmpty() && Arrays.stream(partners).allMatch(partner -> partner == NONE)) {
            throw new BadInputException("the two graphs have no node in common by "
                    + key.map(Words::quote).orElse("label") + "; match them by label, id or a property that both have");
        }
        return this;
    }

    /** As {@link #of}, but refuses where ids would have to tell nodes of one label apart, and prove nothing. */
    static NodeMatch certain(List<Details> own, List<Details> other, Optional<String> key) throws BadInputException {
        NodeMatch match = attempt(own, other, key);
        Map<String, List<Integer>> here = Selectors.index(own, Details::label);
        Map<String, List<Integer>> there = Selectors.index(other, Details::label);
        List<String> doubtful = match.ambiguous.stream()
                .filter(label ->
                        !match.idsSettle(here.getOrDefault(label, List.of()), there.getOrDefault(label, List.of())))
                .toList();
        if (!doubtful.isEmpty()) {
            throw new BadInputException("the match is ambiguous, because several nodes share " + Words.list(doubtful)
                    + "; make the labels unique, or match by id or by a property");
        }
        return match.unlessEmpty(key);
    }

    /** yEd numbers the nodes anew on each save, so two of its ids are equal by chance. */
    private boolean idsSettle(List<Integer> here, List<Integer> there) {
        boolean numbered =
                here.stream().anyMatch(v -> NUMBERED.matcher(own.get(v).id()).matches());
        return !numbered
                && (here.stream().allMatch(v -> partners[v] != NONE)
                        || there.stream().allMatch(w -> taken[w]));
    }

    int partner(int node) {
        return partners[node];
    }

    /** Returns the labels that are in both graphs, and more than once in one of them. */
    SortedSet<String> ambiguous() {
        return ambiguous;
    }

    private static Function<Details, String> reader(String key) {
        if (key.equalsIgnoreCase("label")) {
            return Details::label;
        }
        return key.equalsIgnoreCase("id")
                ? Details::id
                : node -> Words.property(node, key).orElse("");
    }

    private void pairBy(Function<Details, String> text, boolean labelsMustAgree) {
        Map<String, List<Integer>> theirs = Selectors.index(other, text);
        Selectors.index(own, text).forEach((name, here) -> {
            List<Integer> there = theirs.get(name);
            if (there == null) {
                return;
            }
            int v = here.get(0);
            int w = there.get(0);
            if (here.size() > 1 || there.size() > 1) {
                ambiguous.add(name);
            } else if (partners[v] == NONE && !taken[w] && (!labelsMustAgree || labelsAgree(v, w))) {
                partners[v] = w;
                taken[w] = true;
            }
        });
    }

    /** Editors renumber ids, so an equal id proves nothing against two different labels. */
    private boolean labelsAgree(int v, int w) {
        String here = Words.comparable(own.get(v).label());
        String there = Words.comparable(other.get(w).label());
        return here.isEmpty() || there.isEmpty() || here.equals(there);
    }
}
