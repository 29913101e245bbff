package org.espalier.internal.search;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.espalier.Options;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.budget.Stopped;
import org.espalier.internal.model.Problem;
import org.espalier.problem.InputException;
import org.espalier.problem.Instance;
import org.espalier.problem.Item;
import org.espalier.problem.Model;
import org.espalier.problem.Range;

/** Names a small set of the user's rules that cannot hold together, by leaving out one rule after another. */
final class Conflict {
    private static final Duration LONGEST_TRIAL = Duration.ofSeconds(3);
    private static final Duration LONGEST_IN_ALL = Duration.ofSeconds(15);

    /** One rule, and how it is added to a model that lacks it. */
    private record Rule(String name, UnaryOperator<Model> add) {}

    private final Run run;
    private final Model bare;
    private final Rule pins = new Rule("the items' pins to layers", model -> model);

    private Conflict(Run run) {
        this.run = run;
        bare = run.problem
                .model()
                .withObjectives("clusters")
                .withThen(List.of())
                .withRequire(List.of())
                .withSize(Range.ANY)
                .withWeight(Range.ANY)
                .withTogether(List.of())
                .withApart(List.of())
                .withTotals(Map.of())
                .withRoot(null);
    }

    /** The run has proven its model infeasible. A rule is dropped only where the rest is proven infeasible too. */
    static String explain(Run run) {
        Conflict conflict = new Conflict(run);
        Budget budget = run.budget.atMost(LONGEST_IN_ALL);
        List<Rule> needed = conflict.rules();
        for (Rule rule : conflict.rules()) {
            List<Rule> others = needed.stream()
                    .filter(other -> !other.name().equals(rule.name()))
                    .toList();
            if (!budget.spent() && conflict.isInfeasible(others, budget.atMost(LONGEST_TRIAL))) {
                needed = others;
            }
        }
        String count = run.problem.layered()
                ? "the model's " + (run.problem.ranksLayers() ? "layers" : "groups")
                : "clusters " + run.problem.model().clusters().orElseThrow();
        if (needed.isEmpty()) {
            return "the graph cannot be split into connected clusters that fit " + count;
        }
        return "with " + count + ", "
                + (needed.size() == 1 ? "this rule cannot hold: " : "these rules cannot hold together: ")
                + needed.stream().map(Rule::name).collect(Collectors.joining("; "));
    }

    private List<Rule> rules() {
        Model model = run.problem.model();
        List<Rule> rules = new ArrayList<>();
        model.roots()
                .forEach(root ->
                        rules.add(new Rule("root " + root, other -> other.withRoots(plus(other.roots(), root)))));
        model.totals()
                .forEach((name, range) -> rules.add(new Rule("totals " + name + "=" + range, other -> {
                    Map<String, Range> totals = new TreeMap<>(other.totals());
                    totals.put(name, range);
                    return other.withTotals(totals);
                })));
        model.together().stream()
                .distinct()
                .forEach(group -> rules.add(new Rule(
                        "together " + String.join(",", group),
                        other -> other.withTogether(plus(other.together(), group)))));
        model.apart().stream()
                .distinct()
                .forEach(group -> rules.add(new Rule(
                        "apart " + String.join(",", group), other -> other.withApart(plus(other.apart(), group)))));
        if (IntStream.range(0, run.problem.items()).anyMatch(item -> run.problem.pin(item) != Problem.NONE)) {
            rules.add(pins);
        }
        if (!model.weight().equals(Range.ANY)) {
            rules.add(new Rule("weight " + model.weight(), other -> other.withWeight(model.weight())));
        }
        if (!model.size().equals(Range.ANY)) {
            rules.add(new Rule("size " + model.size(), other -> other.withSize(model.size())));
        }
        model.require().stream()
                .distinct()
                .forEach(requirement -> rules.add(new Rule(
                        "require " + requirement, other -> other.withRequire(plus(other.require(), requirement)))));
        return rules;
    }

    private boolean isInfeasible(List<Rule> rules, Budget budget) {
        Model model = bare;
        for (Rule rule : rules) {
            model = rule.add().apply(model);
        }
        Instance instance = run.problem.instance();
        if (!rules.contains(pins)) {
            instance = Instance.ofParts(
                    instance.items().stream()
                            .map(item -> new Item(
                                    item.id(),
                                    null,
                                    item.type(),
                                    item.weight(),
                                    null,
                                    item.position(),
                                    item.attributes()))
                            .toList(),
                    instance.edges());
        }
        AtomicBoolean solved = new AtomicBoolean();
        Options options = run.options
                .withStarts(List.of())
                .withListener(progress ->
                        solved.compareAndSet(false, !progress.points().isEmpty()));
        Run trial = new Run(
                Problem.of(instance, model),
                options,
                budget.until(solved::get),
                run.context.tuning(),
                run.context.engines());
        run.reporter.show("finding the rules that conflict");
        try {
            Front front = new Front(trial);
            Search.explore(trial, front, new ArrayList<>(), starts -> {});
            return front.points().isEmpty();
        } catch (Stopped | InputException | OutOfMemoryError e) {
            // The proof that the whole model is infeasible stands, whatever becomes of a trial.
            return false;
        }
    }

    private static <T> List<T> plus(List<T> list, T last) {
        return Stream.concat(list.stream(), Stream.of(last)).toList();
    }
}
