package org.espalier.internal.exact.pricing;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;

/** Keeps the clusters with the lowest reduced costs, up to a number and up to a cost. */
final class Cheapest implements Pricer.Sink {
    private record Entry(Pattern pattern, long reducedCost) {}

    private final int most;
    private final PriorityQueue<Entry> dearestFirst =
            new PriorityQueue<>((a, b) -> Long.compare(b.reducedCost(), a.reducedCost()));
    private final Set<Pattern> kept = new LinkedHashSet<>();
    private long cutoff;

    private final long least;

    /** It gives up once it cannot be whole up to the least cutoff. */
    Cheapest(int most, long cutoff, long least) {
        this.least = least;
        this.most = most;
        this.cutoff = cutoff;
    }

    @Override
    public long cutoff(int leader) {
        return cutoff < least ? -WholeDuals.INFINITE : cutoff;
    }

    @Override
    public void offer(int leader, Pattern pattern, long reducedCost) {
        if (reducedCost <= cutoff && kept.add(pattern)) {
            dearestFirst.add(new Entry(pattern, reducedCost));
            if (kept.size() > most) {
                Entry dropped = dearestFirst.remove();
                kept.remove(dropped.pattern());
                cutoff = Math.min(cutoff, dropped.reducedCost() - 1);
            }
        }
    }

    /** After a whole search, every allowed cluster whose reduced cost is at most this is kept. */
    long wholeUpTo() {
        return cutoff;
    }

    List<Pattern> patterns() {
        return List.copyOf(kept);
    }
}
