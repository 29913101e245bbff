package org.espalier.internal.certificate;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.budget.Detached;
import org.espalier.internal.budget.FirstFailure;
import org.espalier.internal.budget.Stopped;
import org.espalier.internal.certificate.Certificate.Refutation;
import org.espalier.internal.certificate.check.EvidenceChecker;
import org.espalier.internal.certificate.check.Ground;
import org.espalier.internal.certificate.check.Lemma;
import org.espalier.internal.certificate.check.OpenBoxes;
import org.espalier.internal.certificate.cnf.GaveUpException;
import org.espalier.internal.certificate.drat.BadProofException;
import org.espalier.internal.certificate.duals.DualProver;
import org.espalier.internal.certificate.prover.Prover;
import org.espalier.internal.evaluation.ScoringLimitException;
import org.espalier.internal.exact.DualLog;
import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.Problem;
import org.jspecify.annotations.Nullable;

/** Finds evidence for each box that a front leaves out: a lemma if one applies, or else duals, or else a refutation. */
final class BoxProofs {
    private interface Step {
        void take(int box, Budget budget) throws IOException;
    }

    private final Claim claim;
    private final Problem problem;
    private final Folder folder;
    private final int threads;
    private final Consumer<String> steps;
    private final List<Bounds> boxes;
    private final Map<Integer, Ground> proved = new ConcurrentHashMap<>();
    private final Map<Integer, Refutation> refutations = new ConcurrentSkipListMap<>();
    private final Map<Integer, List<String>> shortfalls = new ConcurrentSkipListMap<>();

    BoxProofs(Claim claim, List<Bounds> boxes, Folder folder, int threads, Consumer<String> steps) {
        this.claim = claim;
        this.boxes = boxes;
        this.folder = folder;
        this.threads = threads;
        this.steps = steps;
        problem = claim.problem();
    }

    /** The share of the boxes that are proved so far. Any thread may ask. */
    double progress() {
        return boxes.isEmpty() ? 1 : (double) proved.size() / boxes.size();
    }

    boolean isComplete() {
        return proved.size() == boxes.size();
    }

    void count(Budget budget) {
        forOpenBoxes(budget, () -> this::count);
    }

    void findDuals(DualLog log, Budget budget) {
        forOpenBoxes(budget, () -> {
            DualProver prover = new DualProver(problem, claim.solutions(), log, claim::requireCovers);
            return (box, time) -> findDuals(prover, box, time);
        });
    }

    void refute(List<Prover> provers, Budget budget) {
        Refuter refuter = new Refuter(claim, folder, provers, steps);
        forOpenBoxes(budget, () -> (box, time) -> {
            List<String> reasons = new ArrayList<>();
            Optional<Refutation> refutation = refuter.refute(box + 1, boxes.get(box), time, reasons::add);
            if (refutation.isPresent()) {
                refutations.put(box, refutation.get());
                proved.put(box, Ground.DRAT);
                // That duals did not do is of no interest now.
                shortfalls.remove(box);
            }
            reasons.forEach(reason -> fallShort(box, reason, time));
        });
    }

    /** Joins the boxes' parts into the file of evidence. */
    void write() throws IOException {
        try (OutputStream out = Files.newOutputStream(folder.file(Folder.BOXES))) {
            for (int box = 0; box < boxes.size(); box++) {
                if (ground(box) == Ground.LEMMA || ground(box) == Ground.DUALS) {
                    Files.copy(part(box), out);
                } else {
                    out.write((heading(box, ground(box)) + "\n").getBytes(StandardCharsets.US_ASCII));
                }
                Files.deleteIfExists(part(box));
            }
        }
    }

    List<Certificate.Region> regions() {
        return IntStream.range(0, boxes.size())
                .mapToObj(box -> Certificate.Region.of(problem, boxes.get(box), ground(box)))
                .toList();
    }

    Refutation refutation() {
        return refutations.values().stream().reduce(Refutation.NONE, Refutation::plus);
    }

    /** Why a step failed on a box, other than for lack of time. */
    List<String> notes() {
        List<String> notes = new ArrayList<>();
        shortfalls.forEach((box, reasons) -> reasons.forEach(reason -> notes.add("box " + (box + 1) + ": " + reason)));
        return notes;
    }

    /** Names as few lemmas as will do. */
    private void count(int box, Budget budget) throws IOException {
        List<Lemma> needed = List.of(Lemma.values());
        if (!Lemma.ruleOut(needed, problem, boxes.get(box), budget)) {
            return;
        }
        for (Lemma lemma : Lemma.values()) {
            List<Lemma> fewer = needed.stream().filter(other -> other != lemma).toList();
            needed = !fewer.isEmpty() && Lemma.ruleOut(fewer, problem, boxes.get(box), budget) ? fewer : needed;
        }
        String names = needed.stream().map(Lemma::toString).collect(Collectors.joining(","));
        Files.writeString(part(box), heading(box, Ground.LEMMA) + " " + names + "\n");
        accept(box, budget);
    }

    private void findDuals(DualProver prover, int box, Budget budget) throws IOException {
        steps.accept("finding duals for box " + (box + 1) + " of " + boxes.size());
        try {
            try (Writer out = Files.newBufferedWriter(part(box))) {
                out.write(heading(box, Ground.DUALS) + "\n");
                if (!prover.prove(boxes.get(box), out, budget)) {
                    return;
                }
            }
            accept(box, budget);
        } catch (GaveUpException e) {
            fallShort(box, "not proved by duals: " + e.getMessage(), budget);
        }
    }

    /** A part counts once the checker has read it back. */
    private void accept(int box, Budget budget) throws IOException {
        try (InputStream in = Files.newInputStream(part(box))) {
            proved.put(
                    box,
                    EvidenceChecker.check(problem, List.of(boxes.get(box)), in, budget)
                            .get(0));
        } catch (BadProofException e) {
            throw new IllegalStateException(
                    "the checker refuses the evidence for box " + (box + 1) + ", at " + e.getMessage(), e);
        }
    }

    /** The threads start from both ends, so that each goes from a box to a similar one. A fault in one stops all. */
    private void forOpenBoxes(Budget budget, Supplier<Step> forEachThread) {
        Deque<Integer> open = IntStream.range(0, boxes.size())
                .filter(box -> !proved.containsKey(box))
                .boxed()
                .collect(Collectors.toCollection(ConcurrentLinkedDeque::new));
        FirstFailure failure = new FirstFailure();
        Budget time = budget.until(failure::any);
        Runnable all = () -> IntStream.range(0, Math.min(threads, open.size()))
                .mapToObj(worker -> CompletableFuture.runAsync(
                        () -> failure.guard(() ->
                                work(forEachThread.get(), worker % 2 == 0 ? open::pollFirst : open::pollLast, time)),
                        task -> Detached.thread("espalier-proof", task).start()))
                .toList()
                .forEach(CompletableFuture::join);
        // The threads write into the folder, so none may be left behind.
        Detached.run("espalier-proofs", budget, ChronoUnit.FOREVER.getDuration(), all);
        failure.rethrow();
    }

    private void work(Step step, Supplier<@Nullable Integer> next, Budget budget) {
        for (Integer box = next.get(); box != null && !budget.spent(); box = next.get()) {
            try {
                step.take(box, budget);
            } catch (GaveUpException | ScoringLimitException | Stopped e) {
                fallShort(box, "not proved: " + e.getMessage(), budget);
            } catch (OutOfMemoryError e) {
                fallShort(
                        box, "not proved: the memory ran out; give Java more, as in ESPALIER_JAVA_OPTS=-Xmx8g", budget);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private void fallShort(int box, String reason, Budget budget) {
        if (!budget.spent()) {
            shortfalls.computeIfAbsent(box, first -> new ArrayList<>()).add(reason);
        }
    }

    private Ground ground(int box) {
        return proved.getOrDefault(box, Ground.OPEN);
    }

    private String heading(int box, Ground ground) {
        return String.join(" ", OpenBoxes.words(problem, boxes.get(box))) + "\n" + ground;
    }

    private Path part(int box) {
        return folder.file("part-" + box);
    }
}
