package org.espalier.internal.certificate;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.espalier.internal.certificate.formula.FormulaVersion;
import org.espalier.internal.io.DataHash;
import org.espalier.internal.io.syntax.Json;
import org.espalier.internal.io.syntax.JsonWriter;
import org.espalier.internal.io.syntax.Source;
import org.espalier.internal.io.syntax.Value;
import org.espalier.internal.model.Problem;
import org.espalier.problem.InputException;
import org.jspecify.annotations.Nullable;

/**
 * The file that names a certificate's level and its other files.
 *
 * @param format 2 if the folder has evidence box by box, and otherwise 1, which older releases read too
 * @param prover what wrote the refutations, if there are any
 * @param instanceHash of the instance; the first release did not write it
 * @param dataHash of the positions and attributes that the model reads, if it reads any
 * @param hashes each file's SHA-256, by its name
 */
record Manifest(
        int format,
        Level level,
        int formulaVersion,
        @Nullable String prover,
        @Nullable String instanceHash,
        @Nullable String dataHash,
        Map<String, String> hashes) {
    static final int BY_BOXES = 2;
    private static final long MOST_BYTES = 20_000_000;

    Manifest {
        hashes = Collections.unmodifiableMap(new TreeMap<>(hashes));
    }

    static Manifest of(Problem problem, Level level, @Nullable String prover, Map<String, String> hashes) {
        return new Manifest(
                hashes.containsKey(Folder.BOXES) ? BY_BOXES : 1,
                level,
                FormulaVersion.of(problem),
                prover,
                problem.instance().hash(),
                dataHashOf(problem),
                hashes);
    }

    /** Throws {@link InputException} if a newer release wrote the file. */
    static Manifest read(Path file) {
        if (file.toFile().length() > MOST_BYTES) {
            throw new FalseClaimException(
                    Folder.MANIFEST + " is over " + MOST_BYTES + " bytes long, which no release writes");
        }
        Value document = Folder.parsed(() -> Json.read(file));
        requireKnown(document, "format", BY_BOXES);
        requireKnown(document, "formulaVersion", FormulaVersion.NEWEST);
        return Folder.parsed(() -> {
            Map<String, String> hashes = new TreeMap<>();
            document.get("sha256").fields().forEach((name, hash) -> {
                if (!Folder.mayHold(name)
                        || (name.equals(Folder.BOXES) && document.get("format").integer() < BY_BOXES)) {
                    throw hash.error("a certificate has no file " + Source.quote(name) + " in this format");
                }
                hashes.put(name, hash.spelling());
            });
            return new Manifest(
                    document.get("format").integer(),
                    level(document.get("level")),
                    document.get("formulaVersion").integer(),
                    document.find("prover").map(Value::text).orElse(null),
                    document.find("instanceHash").map(Value::text).orElse(null),
                    document.find("dataHash").map(Value::text).orElse(null),
                    hashes);
        });
    }

    String render() {
        return JsonWriter.write(JsonWriter.object(
                "format",
                format,
                "level",
                level.toString(),
                "formulaVersion",
                formulaVersion,
                "prover",
                prover,
                "instanceHash",
                instanceHash,
                "dataHash",
                dataHash,
                "sha256",
                hashes));
    }

    /** An edit may leave the formula as it is, and then only these hashes show that the data is not what was certified. */
    void requireAbout(Problem problem) {
        if (instanceHash != null && !instanceHash.equals(problem.instance().hash())) {
            throw new FalseClaimException(Folder.INSTANCE + " does not match the instanceHash in " + Folder.MANIFEST);
        }
        if (!Objects.equals(dataHash, dataHashOf(problem))) {
            throw new FalseClaimException(
                    "the positions or attributes that the model reads do not match the dataHash in " + Folder.MANIFEST);
        }
    }

    private static @Nullable String dataHashOf(Problem problem) {
        return DataHash.of(problem.instance(), problem.model()).orElse(null);
    }

    private static void requireKnown(Value document, String key, int newest) {
        int version = Folder.parsed(() -> document.get(key).integer());
        if (version > newest) {
            throw document.get(key)
                    .error("'" + key + "' is " + version + ", and this release knows up to " + newest
                            + "; verify the certificate with a newer Espalier");
        }
        if (version < 1) {
            throw new FalseClaimException(document.get(key).at("no release writes '" + key + "' " + version));
        }
    }

    private static Level level(Value value) {
        return Arrays.stream(Level.values())
                .filter(level -> level.toString().equals(value.text()))
                .findFirst()
                .orElseThrow(() -> value.error("there is no level " + Source.quote(value.text())));
    }
}
