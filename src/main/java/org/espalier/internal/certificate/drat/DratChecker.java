package org.espalier.internal.certificate.drat;

import static org.espalier.internal.certificate.drat.Clause.not;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.certificate.cnf.GaveUpException;

/**
 * Checks a DRAT refutation from its first line to the empty clause. Each lemma must follow by unit propagation (RUP), or
 * be a resolution asymmetric tautology on its first literal (RAT). Both keep a satisfiable formula satisfiable.
 *
 * <p>A literal that propagation has once forced counts as a unit clause from then on, whatever is deleted. That is sound:
 * the clause is implied when it is added, and the RAT check takes it into account.
 */
public final class DratChecker {
    private final Map<Clause, Clause> clauses = new HashMap<>();
    private final Propagator propagator = new Propagator();
    private final Budget budget;

    private DratChecker(Budget budget) {
        this.budget = budget;
    }

    /**
     * Returns the number of lemmas, if the proof refutes the formula on the variables from 1 to the given number.
     *
     * @throws GaveUpException if the budget is spent first
     */
    public static long check(int variables, List<int[]> formula, InputStream proof, Budget budget)
            throws IOException, BadProofException {
        DratChecker checker = new DratChecker(budget);
        formula.forEach(literals -> checker.add(new Clause(literals)));
        return checker.follow(new ProofReader(proof, variables));
    }

    private long follow(ProofReader proof) throws IOException, BadProofException {
        long lemmas = 0;
        for (ProofReader.Step step = proof.next(); step != null; step = proof.next()) {
            keepToBudget();
            Clause clause = new Clause(step.literals);
            if (step.deletes) {
                delete(clause);
                continue;
            }
            boolean empty = step.literals.length == 0;
            if (!propagator.implies(clause.literals) && (empty || !isRat(clause, Clause.code(step.literals[0])))) {
                throw proof.fault("the clause does not follow from the formula and the lines before it");
            }
            lemmas++;
            if (empty) {
                return lemmas;
            }
            add(clause);
        }
        throw proof.fault("the proof ends before the empty clause");
    }

    private boolean isRat(Clause lemma, int pivot) {
        if (propagator.forces(not(pivot))) {
            // The resolvent with that unit clause is the lemma again, which is not RUP.
            return false;
        }
        for (Clause clause : clauses.keySet()) {
            if (Arrays.stream(clause.literals).anyMatch(literal -> literal == not(pivot))) {
                keepToBudget();
                IntStream rest = Arrays.stream(clause.literals).filter(literal -> literal != not(pivot));
                if (!propagator.implies(
                        IntStream.concat(Arrays.stream(lemma.literals), rest).toArray())) {
                    return false;
                }
            }
        }
        return true;
    }

    private void add(Clause clause) {
        Clause known = clauses.putIfAbsent(clause, clause);
        if (known == null) {
            propagator.add(clause);
        } else {
            known.copies++;
        }
    }

    /** Deleting a clause that is not there changes nothing. */
    private void delete(Clause clause) {
        Clause known = clauses.get(clause);
        if (known != null && --known.copies == 0) {
            clauses.remove(known);
        }
    }

    private void keepToBudget() {
        GaveUpException.ifSpent(budget, "the refutation was checked");
    }
}
