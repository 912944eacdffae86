package crossdock.internal.simulation.studies;

import crossdock.internal.model.Decimals;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Words;
import crossdock.internal.model.studies.Advice;
import crossdock.internal.model.studies.Scope;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The steps of one curve, on their way to a reader.
 *
 * @param now the step that the others are set against
 */
record Series(Scope scope, List<Step> steps, Step now) {
    /**
     * As a share of the cost: by how much the two searches differ for the dock as it is, or else about twice the standard
     * deviation of a change's effect between them.
     */
    double noise() {
        double own = now.found().spread();
        double squares = steps.stream()
                .mapToDouble(step -> Math.pow(step.found().spread() - own, 2))
                .sum();
        return Math.max(Math.abs(own), Math.sqrt(2 * squares / Math.max(1, steps.size() - 1)));
    }

    boolean isNoise(Step step, Step other) {
        return step.savingOver(other).abs().doubleValue()
                <= noise()
                        * step.plan()
                                .content()
                                .cost()
                                .total()
                                .min(other.plan().content().cost().total())
                                .doubleValue();
    }

    /** What a step does, to follow its subject. */
    String effect(Step step) {
        if (step.unserved() != now.unserved()) {
            return "leaves %s without a door, in place of %d"
                    .formatted(Words.count(step.unserved(), "truck"), now.unserved());
        }
        BigDecimal saving = step.savingOver(now);
        String overrun = "takes the overrun of hard deadlines from %d to %s"
                .formatted(now.overrun(), Words.count(step.overrun(), "period"));
        if (step.servesWorseThan(now) && saving.signum() == 0) {
            return overrun;
        }
        String money = (saving.signum() > 0 ? "saves " : "adds ") + scope.daily(saving.abs(), now.total());
        String effect = saving.signum() == 0
                ? "leaves the cost as it is"
                : isNoise(step, now) ? "makes no difference beyond the search's noise" : money;
        return step.overrun() == now.overrun() ? effect : effect + ", and " + overrun;
    }

    /** @param recommended null for none */
    Advice.Curve curve(Advice.Question question, String title, String finding, @Nullable Step recommended) {
        return new Advice.Curve(
                question,
                title,
                finding,
                Decimals.percent(BigDecimal.valueOf(noise()), BigDecimal.ONE),
                IntStream.range(0, steps.size())
                        .mapToObj(index -> {
                            Step step = steps.get(index);
                            Step before = steps.get(Math.max(0, index - 1));
                            Plan.Content plan = step.plan().content();
                            return new Advice.Point(
                                    step.label(),
                                    step.value(),
                                    step.door(),
                                    step.label().equals(now.label()),
                                    recommended != null && step.label().equals(recommended.label()),
                                    step.total(),
                                    step.savingOver(now),
                                    isNoise(step, now),
                                    step.savingOver(before),
                                    isNoise(step, before),
                                    plan.cost(),
                                    plan.visits().size(),
                                    step.unserved(),
                                    plan.late().size(),
                                    step.overrun(),
                                    step.workload().peakWorkers(),
                                    step.workload().peakFloorUnits());
                        })
                        .toList());
    }
}
