package org.espalier.internal.exact.heads;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Some candidates for heads, of which exactly so many are heads. A node of the search is a list of disjoint regions. */
record Region(List<Territory> candidates, int heads) {
    boolean isDecided() {
        return candidates.size() == heads;
    }

    boolean isImpossible() {
        return candidates.size() < heads;
    }

    /** With each candidate changed, or dropped where the change gives null. */
    Region map(Function<Territory, @Nullable Territory> change) {
        List<Territory> kept = new ArrayList<>();
        for (Territory candidate : candidates) {
            Territory changed = change.apply(candidate);
            if (changed != null) {
                kept.add(changed);
            }
        }
        return new Region(kept, heads);
    }

    static boolean areDecided(List<Region> regions) {
        return regions.stream().allMatch(Region::isDecided);
    }

    static List<Territory> candidatesOf(List<Region> regions) {
        return regions.stream().flatMap(region -> region.candidates.stream()).toList();
    }
}
