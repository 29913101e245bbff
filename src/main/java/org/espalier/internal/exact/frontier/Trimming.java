package org.espalier.internal.exact.frontier;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.LongStream;

/**
 * Cuts a stage down to the width of a beam. The bounds underrate what the links to come will cost, so entries with few links
 * would crowd out all others. So half of the width is shared equally among the numbers of links.
 */
final class Trimming {
    final Stage kept;
    /** The lowest bound of an entry that is not kept, or {@link RestBound#NEVER}. */
    final long dropped;

    /** The bounds of some entries, such as those with one number of links. */
    private static final class Stratum {
        final LongStream.Builder bounds = LongStream.builder();
        int size;
        long threshold = RestBound.NEVER;
        long room;
        long ties;
        long credit;

        void add(long bound) {
            bounds.add(bound);
            size++;
        }

        void limit(int most) {
            if (size > most) {
                long[] sorted = bounds.build().toArray();
                Arrays.sort(sorted);
                threshold = sorted[most];
                for (long bound : sorted) {
                    room += bound < threshold ? 1 : 0;
                    ties += bound == threshold ? 1 : 0;
                }
                room = most - room;
            }
        }

        /** Those that tie are taken at even distances, so that many skeletons stay. */
        boolean takes(long bound) {
            if (bound != threshold) {
                return bound < threshold;
            }
            credit = credit % ties + room;
            return credit >= ties;
        }
    }

    Trimming(Stage stage, int width) {
        Map<Integer, Stratum> byLinks = new TreeMap<>();
        Stratum all = new Stratum();
        Stratum[] strata = new Stratum[stage.skeletons.size()];
        for (int skeleton = 0; skeleton < strata.length; skeleton++) {
            strata[skeleton] = byLinks.computeIfAbsent(stage.links(skeleton), unused -> new Stratum());
            for (int entry = stage.first[skeleton]; entry < stage.first[skeleton + 1]; entry++) {
                strata[skeleton].add(stage.sums[entry] + stage.rest[skeleton]);
                all.add(stage.sums[entry] + stage.rest[skeleton]);
            }
        }
        all.limit(width / 2);
        int left = width / 2;
        int waiting = byLinks.size();
        for (Stratum stratum : byLinks.values().stream()
                .sorted(Comparator.comparingInt(each -> each.size))
                .toList()) {
            int share = left / waiting--;
            stratum.limit(share);
            left -= Math.min(share, stratum.size);
        }
        dropped = byLinks.values().stream()
                .mapToLong(stratum -> Math.max(all.threshold, stratum.threshold))
                .min()
                .orElse(RestBound.NEVER);
        kept = new Stage(stage.done, stage.before, stage.skeletons, stage.width, stage.rest);
        for (int skeleton = 0; skeleton < strata.length; skeleton++) {
            for (int entry = stage.first[skeleton]; entry < stage.first[skeleton + 1]; entry++) {
                long bound = stage.sums[entry] + stage.rest[skeleton];
                if (strata[skeleton].takes(bound) || bound < all.threshold) {
                    kept.add(
                            stage.loads,
                            entry * stage.width,
                            stage.width,
                            stage.sums[entry],
                            stage.parents[entry],
                            stage.decisions[entry]);
                }
            }
            kept.first[skeleton + 1] = kept.size;
        }
    }
}
