package org.espalier.internal.cli;

import org.espalier.problem.Status;

/** How the process ends. Users' scripts depend on the numbers. */
enum ExitCode {
    DONE(0),
    CLAIM_FALSE(1),
    BAD_INPUT(2),
    INFEASIBLE(3),
    STOPPED(4),
    FAULT(70);

    final int number;

    ExitCode(int number) {
        this.number = number;
    }

    /** The end of an exact search. */
    static ExitCode of(Status status) {
        return switch (status) {
            case OPTIMAL -> DONE;
            case INFEASIBLE -> INFEASIBLE;
            case FEASIBLE, UNKNOWN -> STOPPED;
        };
    }
}
