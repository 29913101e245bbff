package org.espalier.internal.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;

/** Lays out each connected part of a graph by itself, and sets the parts in rows, the largest first. */
final class PartsLayout {
    private static final double GAP = 1.5;
    private static final double WIDTH_PER_HEIGHT = 1.5;

    private record Placed(List<Integer> items, List<Spot> spots, Box box) {
        double width() {
            return 2 * box.halfWidth() + GAP;
        }

        double height() {
            return 2 * box.halfHeight() + GAP;
        }
    }

    private PartsLayout() {}

    static List<Spot> of(Problem problem) {
        if (problem.instance().parts().size() == 1) {
            return StressLayout.of(problem.graph());
        }
        List<Placed> parts = problem.instance().parts().stream()
                .map(ids -> placed(
                        problem.graph(),
                        ids.stream()
                                .mapToInt(problem.instance()::indexOf)
                                .sorted()
                                .toArray()))
                .sorted(Comparator.comparingDouble(Placed::height).reversed())
                .toList();
        double rowWidth = Math.sqrt(WIDTH_PER_HEIGHT
                * parts.stream()
                        .mapToDouble(part -> part.width() * part.height())
                        .sum());
        Spot[] spots = new Spot[problem.items()];
        double left = 0;
        double top = 0;
        double rowHeight = 0;
        for (Placed part : parts) {
            if (left >= rowWidth) {
                left = 0;
                top += rowHeight;
                rowHeight = 0;
            }
            rowHeight = Math.max(rowHeight, part.height());
            double dx = left + part.width() / 2 - part.box.centre().x();
            double dy = top + rowHeight / 2 - part.box.centre().y();
            for (int i = 0; i < part.items.size(); i++) {
                spots[part.items.get(i)] =
                        new Spot(part.spots.get(i).x() + dx, part.spots.get(i).y() + dy);
            }
            left += part.width();
        }
        return List.of(spots);
    }

    private static Placed placed(ItemGraph graph, int[] items) {
        IntStream.Builder sources = IntStream.builder();
        IntStream.Builder targets = IntStream.builder();
        for (int i = 0; i < items.length; i++) {
            for (int other : graph.neighbours(items[i])) {
                if (other > items[i]) {
                    sources.add(i);
                    targets.add(Arrays.binarySearch(items, other));
                }
            }
        }
        int[] from = sources.build().toArray();
        List<Spot> spots = StressLayout.of(
                new ItemGraph(items.length, from, targets.build().toArray(), new long[from.length]));
        return new Placed(Arrays.stream(items).boxed().toList(), spots, Box.around(spots));
    }
}
