package org.espalier.internal.search;

import java.util.List;
import org.espalier.internal.exact.Context;
import org.espalier.internal.exact.ExactMethod;
import org.espalier.internal.exact.constraint.ConstraintMethod;
import org.espalier.internal.exact.enumeration.EnumerationMethod;
import org.espalier.internal.exact.frontier.FrontierMethod;
import org.espalier.internal.exact.growth.GrowthMethod;
import org.espalier.internal.exact.heads.HeadMethod;
import org.espalier.internal.exact.levels.LevelMethod;
import org.espalier.internal.exact.peeling.PeelingMethod;
import org.espalier.internal.exact.peeling.RecombinationMethod;
import org.espalier.internal.exact.pricing.PricingMethod;
import org.espalier.internal.exact.tree.TreeMethod;

/** The one list of exact methods. Where prospects are equal, the earlier one goes first. */
final class Methods {
    private Methods() {}

    static List<ExactMethod> of(Context context) {
        return List.of(
                new TreeMethod(context),
                new HeadMethod(context),
                new PricingMethod(context),
                new PeelingMethod(context),
                new RecombinationMethod(context),
                new LevelMethod(context),
                new FrontierMethod(context),
                new GrowthMethod(context),
                new EnumerationMethod(context),
                new ConstraintMethod(context));
    }
}
