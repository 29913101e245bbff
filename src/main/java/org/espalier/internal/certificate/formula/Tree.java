package org.espalier.internal.certificate.formula;

import static org.espalier.internal.certificate.cnf.Cnf.FALSE;
import static org.espalier.internal.certificate.cnf.Cnf.TRUE;

import java.util.stream.IntStream;
import org.espalier.internal.certificate.cnf.Cnf;
import org.espalier.internal.certificate.cnf.Quantity;
import org.espalier.internal.certificate.cnf.Unary;
import org.espalier.internal.certificate.cnf.WeightSums;
import org.espalier.internal.model.Interval;
import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;
import org.espalier.internal.model.Quota;

/** The roots, the links and the layers or groups. Each cluster but a root has a parent, and one link that leads to it. */
final class Tree {
    /** By cluster. */
    final int[] root;
    /** By child and parent. */
    final int[][] parent;
    /** By cluster and edge: the edge is the link to the cluster's parent. */
    final int[][] uplink;
    /** By cluster and layer. */
    final int[][] layer;
    /** Towards a root. */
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
        root = problem.trees() == 1 && problem.rootItems().length <= 1 ? chooseRoot() : chooseRoots();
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
        }
        if (problem.ranksLayers()) {
            requireParentsOneLayerUp();
        }
        problem.quotas().forEach(this::requireQuota);
    }

    /** Whether any rule or criterion of the model depends on which clusters are the roots. */
    static boolean rootMatters(Problem problem) {
        return problem.rootItems().length > 0 || problem.ranksLayers() || Criteria.need(problem, Criteria.Extra.ROOT);
    }

    /** Where the root does not matter, each solution has a twin with the same values whose root is cluster 0. */
    private int[] chooseRoot() {
        if (!rootMatters(problem)) {
            return Cnf.each(slots, cluster -> cluster == 0 ? TRUE : FALSE);
        }
        int[] named = problem.rootItems();
        return named.length == 0 ? cnf.requireChoice(TRUE, slots) : partition.in[named[0]];
    }

    /**
     * Each cluster reaches one root along its parents, so there are as many trees as roots. The partition keeps the named
     * items apart. Where the roots do not matter, the tree of cluster 0 may as well be rooted there.
     */
    private int[] chooseRoots() {
        int[] roots = Cnf.each(slots, cluster -> cluster == 0 && !rootMatters(problem) ? TRUE : cnf.variable());
        cnf.require(Unary.count(cnf, roots).within(cnf, problem.trees(), problem.trees()));
        for (int item : problem.rootItems()) {
            for (int cluster = 0; cluster < slots; cluster++) {
                cnf.require(-partition.in[item][cluster], roots[cluster]);
            }
        }
        return roots;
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

    private void requireQuota(Quota quota) {
        Interval allowed = quota.allowed();
        for (int cluster = 0; cluster < slots; cluster++) {
            int applies = quota.layer() == Quota.EVERY_LAYER ? partition.used[cluster] : layer[cluster][quota.layer()];
            Quantity total = WeightSums.total(cnf, partition.amounts(cluster, quota::amount));
            cnf.require(-applies, total.within(cnf, allowed.min(), allowed.max()));
        }
    }

    /**
     * Each root is in the top layer. By induction from a root, the one upward link of a lower cluster is the link to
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
