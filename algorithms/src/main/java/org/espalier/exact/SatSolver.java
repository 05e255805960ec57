package org.espalier.exact;

import java.util.Arrays;
import java.util.BitSet;
import org.espalier.topology.planarity.IntList;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.minisat.core.ICDCL;
import org.sat4j.minisat.core.IPhaseSelectionStrategy;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.IConstr;
import org.sat4j.specs.ISolverService;
import org.sat4j.specs.IVecInt;
import org.sat4j.specs.SearchListenerAdapter;
import org.sat4j.specs.TimeoutException;

/**
 * An incremental SAT solver, on Sat4j. Variable v has the literal 2v and its negation 2v + 1. Variables need no
 * declaring, and one that is in no clause costs nothing and takes its preferred value.
 *
 * <p>Restarts and the clean-up of learnt clauses go by conflicts, never by the clock or by free memory, so the same
 * calls give the same answers. No thread is started.
 */
public final class SatSolver {
    private static final int STEPS_PER_CLAUSE = 100;
    private static final int STEPS_PER_DECISION = 50;
    private static final int STEPS_PER_CONFLICT = 5_000;

    private final ICDCL<?> solver = SolverFactory.newGlucose21();
    private final Effort effort;
    /** By our variable: Sat4j's, or 0. */
    private final IntList inner = new IntList();
    /** By Sat4j's variable, less one: ours. */
    private final IntList outer = new IntList();

    private final BitSet preferred = new BitSet();
    private final BitSet phases = new BitSet();
    private BitSet model = new BitSet();
    private int[] lastAssumed = new int[0];
    private boolean refuted;

    public SatSolver(Effort effort) {
        this.effort = effort;
        solver.setTimeoutOnConflicts(Integer.MAX_VALUE);
        solver.getOrder().setPhaseSelectionStrategy(new Phases());
        solver.setSearchListener(new Meter());
    }

    /** Demands that one of the literals holds. */
    public void add(int... clause) {
        effort.spend(STEPS_PER_CLAUSE);
        try {
            if (!refuted) {
                solver.addClause(translated(clause));
            }
        } catch (ContradictionException e) {
            refuted = true;
        }
    }

    /** Makes each later search try this literal before its negation. At first, variables are preferred false. */
    public void prefer(int literal) {
        preferred.set(literal >> 1, (literal & 1) == 0);
    }

    /**
     * Returns whether the clauses and the assumed literals can all hold.
     *
     * @throws Effort.Exhausted if the effort ends first
     */
    public boolean solve(int... assumptions) {
        effort.spend((long) STEPS_PER_DECISION * outer.size());
        lastAssumed = assumptions.clone();
        IVecInt assumed = translated(assumptions);
        while (!refuted) {
            try {
                boolean satisfiable = solver.isSatisfiable(assumed);
                if (satisfiable) {
                    keepModel();
                }
                return satisfiable;
            } catch (TimeoutException e) {
                // Sat4j counts conflicts in an int. It goes on from what it has learnt.
                effort.spend(STEPS_PER_CONFLICT);
            }
        }
        return false;
    }

    /** Returns the value of a literal in the last solution. */
    public boolean holds(int literal) {
        return model.get(literal >> 1) == ((literal & 1) == 0);
    }

    /** After a failed search, returns assumptions, ascending, that cannot all hold; perhaps none. */
    public int[] core() {
        // Sat4j's explanation is wrong if a literal and its negation are both assumed.
        Arrays.sort(lastAssumed);
        for (int i = 1; !refuted && i < lastAssumed.length; i++) {
            if (lastAssumed[i] == (lastAssumed[i - 1] ^ 1)) {
                return Arrays.copyOfRange(lastAssumed, i - 1, i + 1);
            }
        }
        IVecInt core = refuted ? null : solver.unsatExplanation();
        int[] literals = new int[core == null ? 0 : core.size()];
        for (int i = 0; core != null && i < literals.length; i++) {
            literals[i] = 2 * outer.get(Math.abs(core.get(i)) - 1) + (core.get(i) < 0 ? 1 : 0);
        }
        Arrays.sort(literals);
        return literals;
    }

    private void keepModel() {
        model = (BitSet) preferred.clone();
        for (int literal : solver.model()) {
            model.set(outer.get(Math.abs(literal) - 1), literal > 0);
        }
    }

    private IVecInt translated(int[] literals) {
        IVecInt result = new VecInt(literals.length);
        for (int literal : literals) {
            int variable = literal >> 1;
            while (inner.size() <= variable) {
                inner.add(0);
            }
            if (inner.get(variable) == 0) {
                outer.add(variable);
                inner.set(variable, solver.newVar(outer.size()));
            }
            result.push((literal & 1) == 0 ? inner.get(variable) : -inner.get(variable));
        }
        return result;
    }

    /** Starts each search from the preferred values, and then keeps each variable's last one. */
    @SuppressWarnings("serial") // Sat4j's interfaces are serializable, but nothing here is ever written.
    private final class Phases implements IPhaseSelectionStrategy {
        @Override
        public void init(int length) {
            for (int i = 0; i < outer.size(); i++) {
                phases.set(i + 1, preferred.get(outer.get(i)));
            }
        }

        @Override
        public void init(int variable, int literal) {
            assignLiteral(literal);
        }

        @Override
        public void assignLiteral(int literal) {
            phases.set(literal >> 1, (literal & 1) == 0);
        }

        @Override
        public int select(int variable) {
            return 2 * variable + (phases.get(variable) ? 0 : 1);
        }

        @Override
        public void updateVar(int literal) {}

        @Override
        public void updateVarAtDecisionLevel(int literal) {}
    }

    @SuppressWarnings("serial") // As above.
    private final class Meter extends SearchListenerAdapter<ISolverService> {
        @Override
        public void assuming(int literal) {
            effort.spend(STEPS_PER_DECISION);
        }

        @Override
        public void conflictFound(IConstr conflict, int level, int trailLength) {
            effort.spend(STEPS_PER_CONFLICT);
        }
    }
}
