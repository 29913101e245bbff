package org.espalier.internal.exact.pricing;

import org.espalier.internal.model.Problem;
import org.jspecify.annotations.Nullable;

/** The large arrays of one turn. They pass from turn to turn, so that a waiting attempt holds none. */
final class Workspace {
    final Patterns patterns;
    private long[] table = new long[0];
    private @Nullable VisitMemo memo;

    Workspace(Problem problem) {
        patterns = new Patterns(problem);
    }

    /** An array of at least this length, with any contents. */
    long[] table(long cells) {
        if (table.length < cells) {
            table = new long[Math.toIntExact(cells + cells / 4)];
        }
        return table;
    }

    VisitMemo memo() {
        if (memo == null) {
            memo = new VisitMemo();
        }
        return memo;
    }
}
