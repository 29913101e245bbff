package org.espalier.internal.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.espalier.problem.Edge;
import org.espalier.problem.Instance;
import org.espalier.problem.Item;
import org.espalier.problem.Position;

/** Seeded instances with the ids that break careless readers and writers. */
final class Samples {
    private static final List<String> AWKWARD = List.of(
            "=1+1",
            "+49",
            "-5",
            "@home",
            "a,b",
            "a;b",
            "a|b",
            "say \"hi\"",
            "it's",
            "'s-Hertogenbosch",
            "'quoted'",
            "'",
            " padded ",
            "two\nlines",
            "cr\r\nlf",
            "tab\there",
            "back\\slash",
            "ends\\",
            "\\N",
            "<b>&amp;</b>",
            "]]>",
            "#1",
            "# note",
            "%",
            "007",
            "7",
            "7.0",
            "1e3",
            "1,234",
            "Z\u00fcrich",
            "\u6771\u4eac",
            "\u0645\u0635\u0631",
            "\ud83c\udf33",
            "node",
            "graph",
            "a--b",
            "a->b",
            "[x]",
            "{y}",
            "id",
            "source",
            "x",
            "null",
            "NaN",
            "*",
            "a b",
            "/* c */");

    private Samples() {}

    static Instance awkward(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<String> ids = new ArrayList<>(AWKWARD);
        Collections.shuffle(ids, new Random(seed));
        int size = random.nextInt(2, 9);
        boolean geographic = random.nextBoolean();
        List<Item> items = new ArrayList<>();
        List<Edge> edges = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            items.add(new Item(
                    ids.get(i),
                    random.nextBoolean() ? "=" + ids.get(size + i) : null,
                    List.of("hub", "=leaf, \"small\"").get(random.nextInt(2)),
                    weight(random),
                    random.nextBoolean() ? "core" : null,
                    new Position(random.nextDouble(-90, 90), random.nextInt(-90, 90), geographic),
                    i % 3 == 2 ? Map.of() : Map.of("area", BigDecimal.valueOf(1234 + seed * i, i % 4))));
            int parent = i == 0 ? -1 : random.nextInt(i);
            for (int j = 0; j < i; j++) {
                if (j == parent || random.nextInt(4) == 0) {
                    edges.add(new Edge(ids.get(j), ids.get(i), weight(random)));
                }
            }
        }
        return Instance.of(items, edges);
    }

    static Path file(Path folder, String name, String text) {
        try {
            return Files.writeString(folder.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Such as "a-b:2.5 b-c:1". */
    static String edges(Instance instance) {
        return instance.edges().stream()
                .map(edge -> edge.source() + "-" + edge.target() + ":" + edge.weight())
                .collect(Collectors.joining(" "));
    }

    /** Cuts, repeats or replaces a few short stretches. */
    static byte[] damaged(byte[] bytes, SplittableRandom random) {
        StringBuilder text = new StringBuilder(new String(bytes, StandardCharsets.ISO_8859_1));
        List<String> junk = List.of(
                "\"",
                "'",
                "[",
                "]",
                "{",
                "}",
                "<",
                ">",
                "&",
                ",",
                ";",
                "\n",
                " ",
                "\\",
                "-",
                "\0",
                "\u00ff",
                "1e999999999999",
                "null",
                "[]",
                "{}",
                "99999999999",
                "--",
                "#");
        for (int edits = random.nextInt(1, 4); edits > 0 && text.length() > 0; edits--) {
            int from = random.nextInt(text.length());
            int to = Math.min(text.length(), from + random.nextInt(random.nextBoolean() ? 3 : 40));
            switch (random.nextInt(10)) {
                case 0 -> text.setLength(from);
                case 1, 2, 3 -> text.delete(from, to);
                case 4, 5 -> text.insert(from, text.substring(from, to));
                default -> text.replace(from, to, junk.get(random.nextInt(junk.size())));
            }
        }
        return text.toString().getBytes(StandardCharsets.ISO_8859_1);
    }

    private static BigDecimal weight(SplittableRandom random) {
        return BigDecimal.valueOf(random.nextInt(5000), random.nextInt(4));
    }
}
