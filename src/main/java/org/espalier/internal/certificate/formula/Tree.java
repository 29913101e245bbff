package org.espalier.internal.certificate.formula;

import static org.espalier.internal.certificate.cnf.Cnf.FALSE;
import static org.espalier.internal.certificate.cnf.Cnf.TRUE;

import java.util.stream.IntStream;
import org.espalier.internal.certificate.cnf.Cnf;
import org.espalier.internal.certificate.cnf.Unary;
import org.espalier.internal.model.Interval;
import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;

/** The root, the links and the layers. Each cluster but the root has a parent, and one link that leads to it. */
final class Tree {
    /** By cluster. */
    final int[] root;
    /** By child and parent. */
    final int[][] parent;
    /** By cluster and edge: the edge is the link to the cluster's parent. */
    final int[][] uplink;
    /** By cluster and layer. */
    final int[][] layer;
    /** Towards the root. */
    final Reach upward;

    private final Cnf cnf;
    private final Problem problem;
    private final PartitionClauses partition;
    private final int slots;

    Tree(Cnf cnf, Problem problem, PartitionClauses partition) {
        this.cnf = cnf;
        this.problem = problem;
        this.partition = partition;
        slots = partition.slots;
        root = chooseRoot();
        parent = new int[slots][];
        uplink = new int[slots][];
        layer = new int[slots][];
        for (int cluster = 0; cluster < slots; cluster++) {
            int child = cluster;
            int hangs = cnf.and(partition.used[child], -root[child]);
            int[] others = cnf.requireChoice(hangs, slots - 1);
            parent[child] = Cnf.each(slots, p -> p == child ? FALSE : others[p < child ? p : p - 1]);
            uplink[child] = cnf.requireChoice(hangs, problem.graph().edges());
            layer[child] = problem.layered()
                    ? cnf.requireChoice(partition.used[child], problem.layers())
                    : new int[] {partition.used[child]};
        }
        requireLinksToParents();
        upward = Reach.overMatrix(cnf, root, parent);
        for (int cluster = 0; cluster < slots; cluster++) {
            cnf.require(-root[cluster], partition.used[cluster]);
            cnf.require(-partition.used[cluster], upward.atAll(cluster));
        }
        if (problem.layered()) {
            requireLayerCountsAndPins();
            requireParentsOneLayerUp();
        }
    }

    /** Whether any rule or criterion of the model depends on which cluster is the root. */
    static boolean rootMatters(Problem problem) {
        return problem.rootItem() != Problem.NONE || problem.layered() || Criteria.need(problem, Criteria.Extra.ROOT);
    }

    /** Where the root does not matter, each solution has a twin with the same values whose root is cluster 0. */
    private int[] chooseRoot() {
        if (!rootMatters(problem)) {
            return Cnf.each(slots, cluster -> cluster == 0 ? TRUE : FALSE);
        }
        return problem.rootItem() == Problem.NONE ? cnf.requireChoice(TRUE, slots) : partition.in[problem.rootItem()];
    }

    /** An uplink is cut, one end lies in its cluster, and the cluster at the other end is the parent. */
    private void requireLinksToParents() {
        ItemGraph graph = problem.graph();
        for (int edge = 0; edge < graph.edges(); edge++) {
            int[] source = partition.in[graph.source(edge)];
            int[] target = partition.in[graph.target(edge)];
            int[] touches = Cnf.each(slots, cluster -> cnf.or(source[cluster], target[cluster]));
            for (int child = 0; child < slots; child++) {
                cnf.require(-uplink[child][edge], partition.cut[edge]);
                cnf.require(-uplink[child][edge], touches[child]);
                for (int other = 0; other < slots; other++) {
                    if (other != child) {
                        cnf.require(-uplink[child][edge], -parent[child][other], touches[other]);
                    }
                }
            }
        }
    }

    private void requireLayerCountsAndPins() {
        IntStream.range(0, problem.layers()).forEach(rank -> {
            Interval allowed = problem.clustersIn(rank);
            cnf.require(Unary.count(cnf, Cnf.each(slots, cluster -> layer[cluster][rank]))
                    .within(cnf, allowed.min(), allowed.max()));
        });
        for (int item = 0; item < problem.items(); item++) {
            int pin = problem.pin(item);
            for (int cluster = 0; cluster < slots && pin != Problem.NONE; cluster++) {
                cnf.require(-partition.in[item][cluster], pin < problem.layers() ? layer[cluster][pin] : FALSE);
            }
        }
    }

    /**
     * The root is in the top layer. By induction from the root, the one upward link of a lower cluster is the link to
     * its parent, so its children lie one layer down. Hence the parent of a top cluster is in the top layer too.
     */
    private void requireParentsOneLayerUp() {
        for (int child = 0; child < slots; child++) {
            cnf.require(-root[child], layer[child][0]);
            for (int other = 0; other < slots; other++) {
                for (int rank = 0; rank < problem.layers(); rank++) {
                    cnf.require(-parent[child][other], -layer[child][rank], layer[other][Math.max(0, rank - 1)]);
                }
            }
        }
    }
}
