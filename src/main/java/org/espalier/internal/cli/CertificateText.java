package org.espalier.internal.cli;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.espalier.internal.certificate.Certificate;
import org.espalier.internal.certificate.FalseClaimException;
import org.espalier.internal.certificate.Level;
import org.espalier.internal.certificate.check.Ground;
import org.espalier.internal.certificate.cnf.GaveUpException;
import org.espalier.internal.io.DataHash;
import org.espalier.internal.io.ModelFiles;
import org.espalier.internal.io.ResultJson;
import org.espalier.internal.io.syntax.JsonWriter;
import org.espalier.internal.io.syntax.Source;
import org.espalier.internal.text.Words;
import org.espalier.problem.Instance;
import org.espalier.problem.Item;
import org.espalier.problem.Method;
import org.espalier.problem.Point;
import org.espalier.problem.Result;
import org.espalier.problem.Status;

/** Prints how 'certify' or 'verify' ended, as text or as JSON. */
final class CertificateText {
    private final Terminal terminal;
    private final Style style;
    private final boolean json;

    CertificateText(Terminal terminal, boolean json) {
        this.terminal = terminal;
        this.style = terminal.style();
        this.json = json;
    }

    /** Reads the flag --level. */
    static Level level(String name) {
        return Source.of("--level", "")
                .placing(0, () -> FlagValues.choice(name, new Level[] {Level.PROVED, Level.CROSS_CHECKED}));
    }

    void written(Certificate certificate) {
        show(certificate, "Both solvers found this. There is no proof that can be checked without them.");
    }

    void verified(Certificate certificate) {
        show(
                certificate,
                "Not verified: that no other solution is better or missing. The folder holds runs of both solvers that"
                        + " say so, but no proof; that rests on the solvers, and on whoever made the folder.");
    }

    ExitCode refused(FalseClaimException refusal) {
        if (json) {
            print(JsonWriter.object(
                    "verdict", "refused",
                    "faults", refusal.faults(),
                    "missed", refusal.missed().map(CertificateText::tree).orElse(null)));
        } else {
            terminal.print(style.bad("Refused") + "\n" + ResultText.labelled("Fault", refusal.faults())
                    + refusal.missed().map(this::missed).orElse(""));
        }
        return ExitCode.CLAIM_FALSE;
    }

    ExitCode stopped(GaveUpException stop) {
        if (json) {
            print(JsonWriter.object("verdict", "stopped", "notes", List.of(String.valueOf(stop.getMessage()))));
        } else {
            terminal.print(style.doubtful("Stopped without a verdict: " + stop.getMessage()));
        }
        return ExitCode.STOPPED;
    }

    private void show(Certificate certificate, String ifCrossChecked) {
        Result result = certificate.result();
        if (json) {
            print(tree(certificate));
            return;
        }
        String verdict =
                switch (certificate.level()) {
                    case PROVED -> style.good("Proved: " + statement(result));
                    case CROSS_CHECKED ->
                        style.doubtful("Cross-checked, not proved: " + statement(result)) + "\n" + ifCrossChecked;
                    case NONE -> style.doubtful("Level none: it is not certified that nothing is better or missing");
                };
        terminal.print(new ResultText(result, terminal).model() + "\n" + verdict + "\n" + checks(certificate)
                + hashes(result) + ResultText.labelled("Note", certificate.notes()));
    }

    private static String statement(Result result) {
        if (result.status() == Status.INFEASIBLE) {
            return "the model has no solution";
        }
        boolean single = result.model().method() == Method.LEX
                || result.model().objectives().size() == 1;
        return (single ? "the optimum is " : "the whole front is ")
                + Words.list(result.points().stream()
                        .map(point -> Phrases.vector(point.values().values()))
                        .toList());
    }

    private static String checks(Certificate certificate) {
        int points = certificate.result().points().size();
        String text = points == 0
                ? ""
                : "Checked: " + Words.count(points, "solution") + "; each is valid and scores what it says\n";
        text += certificate.level() == Level.PROVED ? emptyBoxes(certificate.boxes()) : eachBox(certificate.boxes());
        Certificate.Refutation refutation = certificate.refutation();
        if (refutation == null || refutation.lemmas() == 0) {
            return text;
        }
        long formulas = Math.max(1, count(certificate.boxes(), Ground.DRAT));
        return text + "Checked: " + (formulas == 1 ? "a refutation" : formulas + " refutations") + " of "
                + Words.count(refutation.lemmas(), "lemma") + " by " + Style.printable(refutation.prover()) + ", for "
                + (formulas == 1 ? "a formula" : "formulas") + " of " + Words.count(refutation.clauses(), "clause")
                + "\n";
    }

    private static String emptyBoxes(List<Certificate.Region> boxes) {
        List<String> counts = Arrays.stream(Ground.values())
                .filter(ground -> count(boxes, ground) > 0)
                .map(ground -> count(boxes, ground) + " " + phrase(ground))
                .toList();
        return boxes.isEmpty()
                ? ""
                : "Checked: no solution lies in the " + boxes.size() + (boxes.size() == 1 ? " box" : " boxes")
                        + " beyond the front; " + Words.list(counts) + "\n";
    }

    private static String eachBox(List<Certificate.Region> boxes) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < boxes.size(); i++) {
            String bounds = boxes.get(i).bounds().entrySet().stream()
                    .map(bound -> bound.getKey() + "<=" + bound.getValue().toPlainString())
                    .collect(Collectors.joining(", "));
            text.append("Box " + (i + 1) + " (" + (bounds.isEmpty() ? "any values" : bounds) + "): "
                    + phrase(boxes.get(i).ground()) + "\n");
        }
        return text.toString();
    }

    private static long count(List<Certificate.Region> boxes, Ground ground) {
        return boxes.stream().filter(box -> box.ground() == ground).count();
    }

    private static String phrase(Ground ground) {
        return switch (ground) {
            case LEMMA -> "proved by counting";
            case DUALS -> "proved by duals";
            case DRAT -> "proved by a refutation";
            case OPEN -> "open";
        };
    }

    /** Where the model reads data outside the instance's hash, it takes both hashes to say what was certified. */
    private static String hashes(Result result) {
        return DataHash.of(result.instance(), result.model())
                .map(hash -> "Instance hash: " + result.instance().hash() + "\nData hash: " + hash + "\n")
                .orElse("");
    }

    private String missed(FalseClaimException.Missed missed) {
        Point point = missed.point();
        return "\n"
                + style.heading("Missed: (" + Phrases.joined(point.values().keySet(), ", ") + ") = "
                        + Phrases.vector(point.values().values()))
                + "\n" + new SolutionText(withoutLabels(missed.instance()), true).render(point.solution());
    }

    /** Labels are outside the instance's hash, so a verdict names items by id. */
    private static Instance withoutLabels(Instance instance) {
        return Instance.ofParts(
                instance.items().stream()
                        .map(item -> new Item(
                                item.id(),
                                null,
                                item.type(),
                                item.weight(),
                                item.layer(),
                                item.position(),
                                item.attributes()))
                        .toList(),
                instance.edges());
    }

    private void print(Map<String, Object> fields) {
        Map<String, Object> document = JsonWriter.object("format", ResultJson.FORMAT);
        document.putAll(fields);
        terminal.print(JsonWriter.write(document));
    }

    private static Map<String, Object> tree(Certificate certificate) {
        Result result = certificate.result();
        Certificate.Refutation refutation = certificate.refutation();
        return JsonWriter.object(
                "verdict",
                certificate.level() == Level.NONE ? "stopped" : "certified",
                "level",
                certificate.level().toString(),
                "points",
                result.points().stream()
                        .map(point -> JsonWriter.object("values", point.values()))
                        .toList(),
                "boxes",
                certificate.boxes().stream()
                        .map(box -> JsonWriter.object(
                                "bounds", box.bounds(), "evidence", box.ground().toString()))
                        .toList(),
                "refutation",
                refutation == null
                        ? null
                        : JsonWriter.object(
                                "prover", refutation.prover(),
                                "variables", refutation.variables(),
                                "clauses", refutation.clauses(),
                                "lemmas", refutation.lemmas(),
                                "bytes", refutation.bytes()),
                "notes",
                certificate.notes(),
                "model",
                ModelFiles.tree(result.model()),
                "instanceHash",
                result.instance().hash(),
                "dataHash",
                DataHash.of(result.instance(), result.model()).orElse(null));
    }

    private static Map<String, Object> tree(FalseClaimException.Missed missed) {
        Map<String, Object> tree = JsonWriter.object("values", missed.point().values());
        tree.putAll(ResultJson.tree(missed.point().solution(), missed.instance(), List.of()));
        return tree;
    }
}
