package org.espalier.internal.study.batch;

import java.util.List;
import java.util.stream.IntStream;
import org.espalier.problem.InputException;

/**
 * One of several shares of a study. The jobs are dealt in turn, so that the shares are about equally hard.
 *
 * @param number from 1 to {@code count}
 */
public record Shard(int number, int count) {
    public static Shard parse(String text) {
        String[] parts = text.strip().split("/", -1);
        if (parts.length == 2 && parts[0].matches("[0-9]{1,9}") && parts[1].matches("[0-9]{1,9}")) {
            Shard shard = new Shard(Integer.parseInt(parts[0]), Integer.parseInt(parts[1]));
            if (shard.number >= 1 && shard.number <= shard.count) {
                return shard;
            }
        }
        throw new InputException("cannot read the shard '" + text + "'; write I/N with I from 1 to N, such as 2/8");
    }

    public List<Job> of(List<Job> jobs) {
        return IntStream.range(0, jobs.size())
                .filter(index -> index % count == number - 1)
                .mapToObj(jobs::get)
                .toList();
    }
}
