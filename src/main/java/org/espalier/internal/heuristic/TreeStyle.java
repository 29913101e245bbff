package org.espalier.internal.heuristic;

import java.util.LinkedHashSet;
import java.util.Set;
import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Criterion;

/**
 * A greedy way to grow a spanning tree.
 *
 * @param wanted the degree or the height aimed at
 */
record TreeStyle(Aim aim, int wanted) {
    static final TreeStyle LIGHT = new TreeStyle(Aim.LIGHT, 0);
    static final TreeStyle SHALLOW = new TreeStyle(Aim.HEIGHT, 0);
    static final TreeStyle LEAFY = new TreeStyle(Aim.LEAFY, 0);

    enum Aim {
        /** The least weight. */
        LIGHT,
        /** Many leaves. */
        LEAFY,
        /** Depth first down to the wanted height, and breadth first below it. */
        HEIGHT,
        /** Inner vertices of the wanted degree. */
        DEGREE,
        /** The same, but the root has one link less, so that all have equally many children. */
        CHILDREN
    }

    /** The styles that may suit the model's criteria. */
    static Set<TreeStyle> suiting(Problem problem) {
        Set<TreeStyle> styles = new LinkedHashSet<>();
        styles.add(LIGHT);
        for (Criterion criterion : problem.criteria()) {
            int degree = wantedDegree(problem, criterion);
            switch (criterion.kind()) {
                case DEGREE -> styles.add(new TreeStyle(Aim.DEGREE, degree));
                case MAX_DEGREE -> {
                    styles.add(new TreeStyle(Aim.DEGREE, 2));
                    styles.add(new TreeStyle(Aim.DEGREE, 3));
                }
                case HUBS -> styles.add(LEAFY);
                case HEIGHT -> {
                    styles.add(new TreeStyle(Aim.HEIGHT, criterion.parameter()));
                    styles.add(SHALLOW);
                }
                case DEPTH, DIAMETER -> styles.add(SHALLOW);
                case SUBTREE_SPREAD -> {
                    styles.add(new TreeStyle(Aim.CHILDREN, 3));
                    styles.add(SHALLOW);
                }
                case SHAPE -> {
                    styles.add(new TreeStyle(Aim.CHILDREN, degree));
                    styles.add(new TreeStyle(Aim.DEGREE, degree));
                    styles.add(LEAFY);
                }
                default -> {}
            }
        }
        return styles;
    }

    /** The links that the criterion wants at an inner cluster, or 0 if it has no such wish. */
    static int wantedDegree(Problem problem, Criterion criterion) {
        return switch (criterion.kind()) {
            case DEGREE -> Math.max(2, criterion.parameter());
            case SHAPE -> {
                ItemGraph shape = problem.shape().orElseThrow();
                yield Math.max(2, shape.neighbours(Graphs.busiest(shape)[0]).length);
            }
            default -> 0;
        };
    }
}
