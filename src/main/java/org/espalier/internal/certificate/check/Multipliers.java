package org.espalier.internal.certificate.check;

import java.io.IOException;
import org.espalier.internal.certificate.drat.BadProofException;

/**
 * The whole-number duals at one leaf. Those of the items and the layers may have any sign, and no other is negative.
 *
 * @param items each item is in one cluster
 * @param layers each layer has an allowed number of clusters
 * @param rates each of {@link BoxRules#sums} keeps its bound
 * @param earlier each earlier cluster is matched at most once
 * @param edges each edge that is a wire is in the spanning forest
 */
@SuppressWarnings("ArrayRecordComponent")
public record Multipliers(long[] items, long[] layers, long[] rates, long[] earlier, long[] edges) {
    static Multipliers read(EvidenceReader in, BoxRules rules) throws IOException, BadProofException {
        return new Multipliers(
                in.numbers("items", rules.problem.items(), Long.MIN_VALUE),
                in.numbers("layers", rules.problem.layers(), Long.MIN_VALUE),
                in.numbers("rates", rules.sums.size(), 0),
                in.numbers("earlier", rules.earlierClusters(), 0),
                in.numbers("edges", rules.tiedEdges(), 0));
    }
}
