package org.espalier;

import java.util.List;
import java.util.function.Supplier;
import org.espalier.internal.certificate.Certificate;
import org.espalier.internal.certificate.FalseClaimException;
import org.espalier.internal.certificate.cnf.GaveUpException;
import org.espalier.problem.Result;
import org.jspecify.annotations.Nullable;

/**
 * What writing or checking a certificate has shown.
 *
 * @param assurance how far the front is established
 * @param result what the certificate is about; null if the claim was refuted, or the check was stopped
 * @param reasons why the claim is refuted; or else why a step fell short, and what limits the statement
 */
public record Verdict(Assurance assurance, @Nullable Result result, List<String> reasons) {
    /** Copies the reasons. */
    public Verdict {
        reasons = List.copyOf(reasons);
    }

    static Verdict of(Supplier<Certificate> work) {
        try {
            Certificate certificate = work.get();
            Assurance assurance =
                    switch (certificate.level()) {
                        case NONE -> Assurance.NONE;
                        case CROSS_CHECKED -> Assurance.CROSS_CHECKED;
                        case PROVED -> Assurance.PROVED;
                    };
            return new Verdict(assurance, certificate.result(), certificate.notes());
        } catch (FalseClaimException e) {
            return new Verdict(Assurance.REFUTED, null, e.faults());
        } catch (GaveUpException e) {
            return new Verdict(Assurance.NONE, null, List.of(String.valueOf(e.getMessage())));
        }
    }
}
