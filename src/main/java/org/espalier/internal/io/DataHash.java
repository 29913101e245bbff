package org.espalier.internal.io;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.espalier.problem.Instance;
import org.espalier.problem.Item;
import org.espalier.problem.Metric;
import org.espalier.problem.Model;
import org.espalier.problem.Position;

/** The hash of what a model reads outside the instance's hash: positions for a straight metric, and attributes in totals. */
public final class DataHash {
    private DataHash() {}

    /** A SHA-256 hash in hexadecimal, or nothing if the resolved model reads no such data. The items' order does not change it. */
    public static Optional<String> of(Instance instance, Model model) {
        boolean straight = model.metric().filter(Metric::straight).isPresent();
        List<String> attributes = ModelUses.attributes(model);
        if (!straight && attributes.isEmpty()) {
            return Optional.empty();
        }
        List<String> lines = new ArrayList<>();
        for (Item item : instance.items()) {
            Position at = item.position();
            if (straight && at != null) {
                lines.add((at.geographic() ? "degrees" : "plane") + field(item.id()) + field(at.x()) + field(at.y()));
            }
            for (String name : attributes) {
                BigDecimal value = item.attributes().get(name);
                if (value != null) {
                    lines.add("attribute" + field(item.id()) + field(name) + field(value.toPlainString()));
                }
            }
        }
        Collections.sort(lines);
        try {
            byte[] text = String.join("\n", lines).getBytes(StandardCharsets.UTF_8);
            return Optional.of(HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(text)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }

    /** Whether the model gets the same data from both instances: both hashes agree. */
    public static boolean same(Instance one, Instance other, Model model) {
        return one.hash().equals(other.hash()) && of(one, model).equals(of(other, model));
    }

    /** Java releases differ in a double's decimal text, but not in this one. Adding 0 makes -0 into 0. */
    private static String field(double coordinate) {
        return field(Double.toHexString(coordinate + 0.0));
    }

    private static String field(String text) {
        return " " + text.length() + ":" + text;
    }
}
