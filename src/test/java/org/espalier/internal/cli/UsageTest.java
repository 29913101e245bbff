package org.espalier.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.espalier.internal.cli.Outcome.LEVIN;

import java.time.Duration;
import java.util.Arrays;
import org.espalier.Espalier;
import org.espalier.internal.io.ModelFiles;
import org.espalier.problem.Criterion;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import picocli.CommandLine;

class UsageTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            solv x                                     | Did you mean 'solve'?
            solve                                      | Missing required parameter: 'INSTANCE'
            solve absent.json                          | absent.json
            solve @ --objective balance                | Did you mean '--objectives'?
            solve @ --objectives balanse               | Did you mean 'balance'?
            solve @ --objectives balance cost          | unexpected argument 'cost'
            solve @ --solver chocco                    | Did you mean 'choco'?
            solve @ --time-limit soon                  | write 90s, 5m, 1h
            solve @ --time-limit -3                    | write 90s, 5m, 1h
            solve @ --threads 0                        | give a number from 1 to 256
            solve @ --seed x                           | as a whole number
            solve @ --root a77                         | unknown item 'a77'
            solve @ --model a.json --model b.json      | --model is given twice
            solve @ -q -v                              | contradict
            solve @ -o front.htm                       | Did you mean '.html'?
            solve @ -o absent/front.json               | its folder does not exist
            heuristic @ --strategy span-leef           | Did you mean 'span-leaf'?
            export @ -o levin.xls                      | .graphml
            generate --items 9 --types A               | as in A=3,B=1
            generate --items 10 --planted              | give a multiple of 3
            generate --items 9 -o a.json --solution a.json | another name
            batch @ -o study --shard 0/2               | from 1 to N
            batch @ -o study --merge --retry           | --merge solves nothing
            """)
    void badUsageEndsInOneLineWithTheRemedy(String line, String remedy) {
        Outcome outcome = Outcome.of((Object[]) line.replace("@", LEVIN).split(" ", -1));
        assertThat(outcome.exit()).isEqualTo(2);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).startsWith("espalier: ").contains(remedy).hasLineCount(1);
    }

    @ParameterizedTest
    @EnumSource(Commands.class)
    void everyCommandHasHelpWithAnExample(Commands command) {
        Outcome help = Outcome.of(command, "--help");
        assertThat(help.exit()).isZero();
        assertThat(help.out()).containsPattern("Example:\\R.*espalier " + command);
        assertThat(Outcome.of("help", command)).isEqualTo(help);
    }

    @Test
    void theHelpOfSolveNamesEveryKeyAndCriterion() {
        String help = Outcome.of("solve", "-h").out().replaceAll("-\\R +", "-");
        assertThat(ModelFiles.KEYS).allMatch(key -> help.contains("--" + key + " "));
        assertThat(Criterion.Kind.values()).allMatch(kind -> help.contains(kind.toString()));
    }

    @Test
    void theProgramListsItsCommandsAndVersion() {
        assertThat(Outcome.of("--help").out())
                .contains(Arrays.stream(Commands.values()).map(String::valueOf).toList());
        assertThat(Outcome.of("--version").out()).isEqualTo("espalier " + Espalier.version() + "\n");
        assertThat(Outcome.of("completion").out()).contains("_picocli_espalier_solve", "--objectives", "--time-limit");
        assertThat(Outcome.of().exit()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({"90s,90000", "5m,300000", "1h,3600000", "7,7000", "0.5,500", "1.5M,90000", "250ms,250", "0,0"})
    void timesAreRead(String text, long millis) {
        assertThat(FlagValues.duration(text)).isEqualTo(Duration.ofMillis(millis));
    }

    @Test
    void theTimeLimitCoversWhatTheProcessHasAlreadyUsed() {
        RunFlags flags = new RunFlags();
        new CommandLine(flags)
                .registerConverter(Duration.class, FlagValues::duration)
                .parseArgs("--time-limit", "10s");
        Invocation invocation = new Invocation(Terminal.ofProcess(), System.nanoTime(), () -> false);
        assertThat(flags.options(invocation, Duration.ofSeconds(3)).timeLimit()).contains(Duration.ofSeconds(7));
        assertThat(flags.options(invocation, Duration.ofSeconds(30)).timeLimit())
                .contains(Duration.ZERO);
    }
}
