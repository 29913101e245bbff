package org.espalier.internal.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.espalier.Options;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.certificate.Certificate;
import org.espalier.internal.certificate.FalseClaimException;
import org.espalier.internal.certificate.Level;
import org.espalier.internal.certificate.Verifier;
import org.espalier.internal.certificate.cnf.GaveUpException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "verify",
        description = "Check a certificate. No solver is loaded.",
        footer = "  espalier verify certificate --level proved")
final class VerifyCommand extends Subcommand {
    @Parameters(paramLabel = "DIR", description = "A folder that 'certify' wrote.")
    private Path folder;

    @Option(
            names = "--level",
            paramLabel = "NAME",
            order = 100,
            description = "Exit 1 unless the certificate reaches this level: cross-checked or proved.")
    private @Nullable String level;

    @Option(names = "--json", order = 101, description = OutputFlags.JSON_HELP)
    private boolean json;

    @Option(
            names = "--time-limit",
            paramLabel = "TIME",
            order = 500,
            description = "Stop after this long: 90s, 5m, 1h, or seconds.")
    private @Nullable Duration timeLimit;

    @Override
    ExitCode run(Invocation invocation) {
        Level least = level == null ? Level.NONE : CertificateText.level(level);
        Options options = Options.defaults().withCancellation(invocation.cancellation());
        Budget budget =
                Budget.of(timeLimit == null ? options : options.withTimeLimit(timeLimit.minus(invocation.elapsed())));
        CertificateText text = new CertificateText(invocation.terminal(), json);
        try {
            Certificate certificate = ProgressLine.during(invocation, line -> {
                line.step("verifying " + folder);
                return Verifier.verify(folder, budget);
            });
            if (!certificate.level().reaches(least)) {
                return text.refused(new FalseClaimException(List.of(
                        "the certificate's level is " + certificate.level() + ", and --level asks for " + least)));
            }
            text.verified(certificate);
            return certificate.level() == Level.NONE ? ExitCode.STOPPED : ExitCode.DONE;
        } catch (FalseClaimException e) {
            return text.refused(e);
        } catch (GaveUpException e) {
            return text.stopped(e);
        }
    }
}
