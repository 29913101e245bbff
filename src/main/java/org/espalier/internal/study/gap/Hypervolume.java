package org.espalier.internal.study.gap;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The exact volume of all that some points dominate, up to a reference point. */
final class Hypervolume {
    private Hypervolume() {}

    static BigInteger of(List<long[]> points, long[] reference) {
        List<long[]> inside = points.stream()
                .filter(point -> IntStream.range(0, reference.length).allMatch(i -> point[i] < reference[i]))
                .toList();
        return sliced(inside, reference, reference.length);
    }

    /** Whether a is at most b in the first objectives. */
    static boolean covers(long[] a, long[] b, int objectives) {
        for (int i = 0; i < objectives; i++) {
            if (a[i] > b[i]) {
                return false;
            }
        }
        return true;
    }

    /** Cuts the volume into slabs along its last objective. Each is a volume in one objective less. */
    private static BigInteger sliced(List<long[]> points, long[] reference, int objectives) {
        if (objectives == 0) {
            return BigInteger.ONE;
        }
        int last = objectives - 1;
        List<long[]> rising = points.stream()
                .sorted(Comparator.comparingLong(point -> point[last]))
                .toList();
        List<long[]> slab = new ArrayList<>();
        BigInteger volume = BigInteger.ZERO;
        for (int i = 0; i < rising.size(); i++) {
            long[] point = rising.get(i);
            if (slab.stream().noneMatch(other -> covers(other, point, last))) {
                slab.removeIf(other -> covers(point, other, last));
                slab.add(point);
            }
            long thickness = (i + 1 < rising.size() ? rising.get(i + 1) : reference)[last] - point[last];
            if (thickness > 0) {
                volume = volume.add(BigInteger.valueOf(thickness).multiply(sliced(slab, reference, last)));
            }
        }
        return volume;
    }
}
