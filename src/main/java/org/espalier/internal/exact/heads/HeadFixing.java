package org.espalier.internal.exact.heads;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.espalier.internal.exact.Effort;
import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;
import org.jspecify.annotations.Nullable;

/** Narrows a node to the heads and items that a solution of at most some scaled cost can use. */
final class HeadFixing {
    private static final int SEVERAL = -2;

    private final ItemGraph graph;
    private final Lagrangian relaxation;
    private final long[] path;
    private final long[] toll;
    private final boolean[] queued;
    private final int[] queue;

    HeadFixing(ItemGraph graph, Lagrangian relaxation) {
        this.graph = graph;
        this.relaxation = relaxation;
        path = new long[graph.items()];
        toll = new long[graph.items()];
        queued = new boolean[graph.items()];
        queue = new int[graph.items()];
    }

    /**
     * By the relaxation's optimum at these multipliers, which must be of these regions or of wider ones with the same numbers
     * of heads. A cluster that takes the place of a region's dearest pick raises the bound by the difference.
     */
    List<Region> byCost(
            List<Region> regions,
            long[] multipliers,
            Lagrangian.Optimum optimum,
            long cutoff,
            long work,
            Effort effort) {
        List<Region> narrowed = new ArrayList<>();
        int first = 0;
        for (Region region : regions) {
            List<Lagrangian.Pick> picks = optimum.picks().subList(first, first + region.heads());
            first += region.heads();
            narrowed.add(region.map(territory -> {
                long replaced = picks.get(picks.size() - 1).value;
                for (Lagrangian.Pick pick : picks) {
                    replaced = pick.head == territory.head() ? pick.value : replaced;
                }
                return within(territory, multipliers, replaced + cutoff - optimum.bound(), work, effort);
            }));
        }
        return narrowed;
    }

    /** By the rule that each item is in exactly one cluster; or nothing if that cannot be kept. */
    Optional<List<Region>> byCover(List<Region> regions, Effort effort) {
        if (regions.stream().anyMatch(Region::isImpossible)) {
            return Optional.empty();
        }
        int n = graph.items();
        // For each item, the only region that can hold it, and a region that surely does.
        int[] only = new int[n];
        int[] owner = new int[n];
        Arrays.fill(only, Problem.NONE);
        Arrays.fill(owner, Problem.NONE);
        for (int r = 0; r < regions.size(); r++) {
            Region region = regions.get(r);
            int[] requiring = new int[n];
            for (Territory territory : region.candidates()) {
                for (int at = 0; at < territory.items.length; at++) {
                    int item = territory.items[at];
                    only[item] = only[item] == Problem.NONE || only[item] == r ? r : SEVERAL;
                    // With fewer candidates that can do without it than heads, one of the heads requires it.
                    if (at < territory.required && region.candidates().size() - ++requiring[item] < region.heads()) {
                        owner[item] = r;
                    }
                }
                effort.spend(4L * territory.items.length);
            }
        }
        List<Region> narrowed = new ArrayList<>();
        for (Region region : regions) {
            int r = narrowed.size();
            narrowed.add(region.map(territory -> territory.narrowed(
                    item -> owner[item] == Problem.NONE || owner[item] == r,
                    item -> region.heads() == 1 && only[item] == r)));
        }
        return Arrays.stream(only).anyMatch(r -> r == Problem.NONE)
                        || narrowed.stream().anyMatch(Region::isImpossible)
                ? Optional.empty()
                : Optional.of(narrowed);
    }

    /**
     * Whether one of the required items is a better head for every cluster of the territory, or as good and earlier. Each
     * partition is then still met with its first best heads, which cost no more.
     */
    boolean hasBetterHead(Territory territory, Effort effort) {
        long[] own = relaxation.costs.around(territory.head());
        for (int rival = 1; rival < territory.required; rival++) {
            long[] other = relaxation.costs.around(territory.items[rival]);
            long loss = 0;
            for (int at = 0; at < territory.items.length; at++) {
                long more = other[territory.items[at]] - own[territory.items[at]];
                loss += at < territory.required ? more : Math.max(0, more);
            }
            effort.spend(territory.items.length);
            if (loss < 0 || (loss == 0 && territory.items[rival] < territory.head())) {
                return true;
            }
        }
        return false;
    }

    /** What is left of the territory for clusters of at most this value. */
    private @Nullable Territory within(Territory territory, long[] multipliers, long most, long work, Effort effort) {
        long base = relaxation.reduced.reprice(territory, multipliers);
        effort.spend(6L * territory.items.length);
        if (base > most || (work > 0 && relaxation.least(territory, base, most + 1, work, effort) > most)) {
            return null;
        }
        long room = most - base;
        effort.spend(findPaths(territory, room));
        // A cluster pays for all of a path from its head to each item, and for each item of the base that it lacks.
        return territory.narrowed(item -> path[item] <= room, item -> -relaxation.reduced.of[item] > room);
    }

    /** The least that the items outside the base cost on a path from the head to each item. It returns the work. */
    private long findPaths(Territory territory, long room) {
        Arrays.fill(path, room + 1);
        Arrays.fill(toll, room + 1);
        for (int at = 0; at < territory.items.length; at++) {
            int item = territory.items[at];
            toll[item] = at < territory.required ? 0 : Math.max(0, relaxation.reduced.of[item]);
        }
        path[territory.head()] = 0;
        queue[0] = territory.head();
        int end = 1;
        for (int at = 0; at < end; at++) {
            int item = queue[at % queue.length];
            queued[item] = false;
            for (int other : graph.neighbours(item)) {
                if (path[item] + toll[other] < path[other]) {
                    path[other] = path[item] + toll[other];
                    if (!queued[other]) {
                        queued[other] = true;
                        queue[end++ % queue.length] = other;
                    }
                }
            }
        }
        return 10L * end + path.length / 4;
    }
}
