package org.espalier.internal.exact.constraint.formulation;

import java.util.List;
import org.espalier.internal.exact.engine.Bool;
import org.espalier.internal.exact.engine.ConstraintModel;
import org.espalier.internal.exact.engine.IntVar;
import org.espalier.internal.exact.engine.Linear;
import org.espalier.internal.exact.engine.Term;
import org.espalier.internal.model.HeadCosts;

/** The model of Hess: each item goes to a head in its own slot. There are as many heads as clusters, so each has one. */
final class HessModel {
    private HessModel() {}

    /**
     * The items' costs of going to their heads. A way that alone costs more than the most is left out.
     *
     * @param member for each item and slot, whether the item is there
     */
    static Term cost(ConstraintModel model, Bool[][] member, Term clusters, HeadCosts costs, long most) {
        int slots = member[0].length;
        List<Bool> isHead = model.bools(member.length);
        model.equal(Linear.sum(isHead), clusters);
        List<IntVar> slotOf = model.integers(member.length, 0, slots - 1L);
        Linear sum = Linear.zero();
        for (int item = 0; item < member.length; item++) {
            Linear slotNumber = Linear.zero();
            for (int slot = 0; slot < slots; slot++) {
                slotNumber.plus(slot, member[item][slot]);
            }
            model.equal(slotOf.get(item), slotNumber);
            Linear heads = Linear.of(isHead.get(item));
            for (int head = 0; head < member.length; head++) {
                if (head != item && costs.of(item, head) <= most) {
                    Bool goes = model.bool();
                    model.atMost(goes, isHead.get(head));
                    model.equal(slotOf.get(item), slotOf.get(head), goes);
                    heads.plus(goes);
                    sum.plus(costs.of(item, head), goes);
                }
            }
            model.equal(heads, 1);
        }
        return sum;
    }
}
