package org.espalier.internal.study.batch;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One instance with one model.
 *
 * @param model null where the flags alone make the model
 */
public record Job(Path instance, @Nullable Path model) {
    /** Every instance with every model. They are sorted, since each machine's shell may list files in its own order. */
    public static List<Job> all(List<Path> instances, List<Path> models) {
        return sorted(instances)
                .flatMap(instance -> models.isEmpty()
                        ? Stream.of(new Job(instance, null))
                        : sorted(models).map(model -> new Job(instance, model)))
                .toList();
    }

    @Override
    public String toString() {
        return instance + (model == null ? "" : " with " + model);
    }

    private static Stream<Path> sorted(List<Path> files) {
        return files.stream().map(Path::normalize).distinct().sorted(Comparator.comparing(Path::toString));
    }
}
