package org.espalier.internal.certificate.drat;

import static org.espalier.internal.certificate.drat.Clause.not;

import java.util.Arrays;

/** Unit propagation with two watched literals. Between calls, the true literals are those that the clauses force. */
final class Propagator {
    /** The clauses that watch one literal, each with another of its literals that may show it to be satisfied. */
    private static final class Watchers {
        Clause[] clauses = new Clause[2];
        int[] blockers = new int[2];
        int size;

        void add(Clause clause, int blocker) {
            if (size == clauses.length) {
                clauses = Arrays.copyOf(clauses, 2 * size);
                blockers = Arrays.copyOf(blockers, 2 * size);
            }
            clauses[size] = clause;
            blockers[size++] = blocker;
        }

        void remove(int index) {
            size--;
            clauses[index] = clauses[size];
            blockers[index] = blockers[size];
        }
    }

    private boolean[] holds = new boolean[0];
    private Watchers[] watchers = new Watchers[0];
    private int[] trail = new int[0];
    private int assigned;
    private boolean contradictory;

    /** Whether the clauses force the literal. */
    boolean forces(int literal) {
        return holds[literal];
    }

    void add(Clause clause) {
        int[] literals = clause.literals;
        makeRoom(literals);
        int open = 0;
        for (int i = 0; i < literals.length; i++) {
            if (!holds[not(literals[i])]) {
                clause.swap(open++, i);
            }
        }
        if (open >= 2) {
            watchers[literals[0]].add(clause, literals[1]);
            watchers[literals[1]].add(clause, literals[0]);
        } else if (open == 0) {
            contradictory = true;
        } else if (!contradictory && !holds[literals[0]]) {
            assign(literals[0]);
            contradictory = conflictFrom(assigned - 1);
        }
    }

    /** Whether making all the literals false leads to a conflict, so that the clauses imply their disjunction. */
    boolean implies(int[] literals) {
        makeRoom(literals);
        int forced = assigned;
        boolean conflict = contradictory;
        for (int literal : literals) {
            if (holds[literal]) {
                conflict = true;
            } else if (!holds[not(literal)]) {
                assign(not(literal));
            }
        }
        conflict = conflict || conflictFrom(forced);
        while (assigned > forced) {
            holds[trail[--assigned]] = false;
        }
        return conflict;
    }

    private boolean conflictFrom(int start) {
        for (int next = start; next < assigned; next++) {
            if (conflictAmongWatchers(not(trail[next]))) {
                return true;
            }
        }
        return false;
    }

    private boolean conflictAmongWatchers(int falsified) {
        Watchers list = watchers[falsified];
        for (int i = list.size - 1; i >= 0; i--) {
            if (holds[list.blockers[i]]) {
                continue;
            }
            Clause clause = list.clauses[i];
            if (clause.copies == 0) {
                list.remove(i);
                continue;
            }
            if (clause.literals[0] == falsified) {
                clause.swap(0, 1);
            }
            int other = clause.literals[0];
            if (holds[other]) {
                list.blockers[i] = other;
            } else if (watchAnother(clause)) {
                list.remove(i);
            } else if (holds[not(other)]) {
                return true;
            } else {
                assign(other);
            }
        }
        return false;
    }

    private boolean watchAnother(Clause clause) {
        int[] literals = clause.literals;
        for (int i = 2; i < literals.length; i++) {
            if (!holds[not(literals[i])]) {
                clause.swap(1, i);
                watchers[literals[1]].add(clause, literals[0]);
                return true;
            }
        }
        return false;
    }

    private void assign(int literal) {
        holds[literal] = true;
        trail[assigned++] = literal;
    }

    private void makeRoom(int[] literals) {
        for (int literal : literals) {
            int known = holds.length;
            if (literal >= known) {
                int size = Math.max(2 * known, (literal | 1) + 1);
                holds = Arrays.copyOf(holds, size);
                trail = Arrays.copyOf(trail, size / 2);
                watchers = Arrays.copyOf(watchers, size);
                for (int added = known; added < size; added++) {
                    watchers[added] = new Watchers();
                }
            }
        }
    }
}
