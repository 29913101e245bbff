package org.espalier.internal.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The examples in docs/formats.md are read as the page says. */
class FormatsPageTest {
    @Test
    void everyExampleLoads(@TempDir Path folder) throws IOException {
        Matcher block =
                Pattern.compile("(?s)```(\\w+)\n(.*?)```").matcher(Files.readString(Path.of("docs/formats.md")));
        List<String> found = new ArrayList<>();
        while (block.find()) {
            if (!block.group(1).equals("sh")) {
                Path file = Samples.file(folder, "example." + block.group(1), block.group(2));
                found.add(Samples.edges(
                        InstanceFiles.read(file, ReadOptions.defaults()).instance()));
            }
        }
        assertThat(found)
                .containsExactly(
                        "a-b:5",
                        "a-b:2.5",
                        "a-b:2.5 b-c:1",
                        "a-b:2.5 b-c:1",
                        "a-b:2.5",
                        "a-b:2.5",
                        "0-1:2.5",
                        "a-b:2.5",
                        "a-b:2.5 b-c:2.5",
                        "1-2:25 2-3:10",
                        "2-1:2.5 3-2:1",
                        "1-2:2.5 2-3:1");
    }
}
