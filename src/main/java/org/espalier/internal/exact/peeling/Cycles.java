package org.espalier.internal.exact.peeling;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.espalier.internal.budget.Stopped;
import org.espalier.internal.model.Interval;

/**
 * Lists the connected sets that leave the rest of a region connected, and have a short boundary and a weight in a
 * window. Each is a cycle of the dual graph, and is found from its first face, as a path that {@link Walks} can close.
 */
final class Cycles {
    private static final int FIRST_RUNS = 64;
    private static final int REFINEMENT = 4;
    private static final long LARGEST_REFINED_TABLE = 2_000_000;
    private static final int STEPS_PER_ARC = 2;

    private final DualGraph dual;
    private final long lightest;
    private final long width;
    private final boolean eitherSide;
    private final long longest;
    private final long mostFound;
    private final Work work;
    private final boolean[] onPath;
    private final boolean[] isCut;
    private final List<Enclosure> found = new ArrayList<>();

    /** @param eitherSide whether the window holds both sides of a cycle or neither, and one of them is enough */
    Cycles(DualGraph dual, Interval window, boolean eitherSide, long longest, long mostFound, Work work) {
        this.dual = dual;
        this.eitherSide = eitherSide;
        this.longest = longest;
        this.mostFound = mostFound;
        this.work = work;
        lightest = Math.floorMod(window.min(), dual.modulus);
        width = window.max() - window.min();
        onPath = new boolean[dual.faces()];
        isCut = new boolean[dual.head.length / 2];
    }

    /** The sets whose cycles meet one of so many first faces, shortest first. Throws {@link Stopped} if there are too many. */
    List<Enclosure> through(int faces) {
        for (int face = 0; face < faces && width >= 0 && longest >= 0; face++) {
            new Through(face).list();
        }
        found.sort(Comparator.comparingLong(Enclosure::boundary));
        return found;
    }

    /** The cycles with one first face. */
    private final class Through {
        private final int start;
        private long blur = Math.max(width, dual.modulus / FIRST_RUNS);
        private Walks walks;
        private long patience;
        private int firstArc;

        Through(int start) {
            this.start = start;
            walks = tabulate();
        }

        void list() {
            for (int arc : dual.arcs[start]) {
                firstArc = arc;
                follow(arc, 0, 0);
            }
        }

        private Walks tabulate() {
            long before = work.done();
            Walks table = new Walks(dual, start, longest, blur, work);
            // Filling gaps that are narrower than the window changes no answer.
            boolean finest = blur == width || table.size() > LARGEST_REFINED_TABLE;
            patience = finest ? Long.MAX_VALUE : REFINEMENT * (work.done() - before);
            return table;
        }

        private void follow(int arc, long lengthBefore, long labelBefore) {
            int face = dual.head[arc];
            if (onPath[face] || isCut[arc / 2]) {
                return;
            }
            long length = lengthBefore + dual.length[arc];
            long label = dual.plus(labelBefore, dual.label[arc]);
            if (!walks.allows(face, longest - length, dual.minus(lightest, label), width)) {
                return;
            }
            isCut[arc / 2] = true;
            if (face != start) {
                count(STEPS_PER_ARC * dual.arcs[face].length);
                onPath[face] = true;
                for (int next : dual.arcs[face]) {
                    follow(next, length, label);
                }
                onPath[face] = false;
            } else if (!eitherSide || firstArc / 2 <= arc / 2) {
                work.add(isCut.length);
                found.add(new Enclosure(dual.behind(arc, isCut), length));
                if (found.size() > mostFound) {
                    throw new Stopped("too many clusters have a short boundary");
                }
            }
            isCut[arc / 2] = false;
        }

        /** A finer table costs more and prunes more, so it is made once the search has cost as much. */
        private void count(int steps) {
            work.add(steps);
            patience -= steps;
            if (patience < 0) {
                blur = Math.max(width, blur / REFINEMENT);
                walks = tabulate();
            }
        }
    }
}
