package crossdock.internal.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import crossdock.internal.generators.HubGenerator;
import crossdock.internal.live.LiveSite;
import crossdock.internal.live.MemoryStore;
import crossdock.internal.live.Outbox;
import crossdock.internal.live.RoundPace;
import crossdock.internal.live.days.DayTotals;
import crossdock.internal.live.days.PlannedCosts;
import crossdock.internal.live.days.RoundSums;
import crossdock.internal.live.messages.Candidate;
import crossdock.internal.live.messages.Comparison;
import crossdock.internal.live.messages.DoorPlan;
import crossdock.internal.live.messages.Effort;
import crossdock.internal.live.messages.Event;
import crossdock.internal.live.messages.Request;
import crossdock.internal.live.messages.SiteView;
import crossdock.internal.live.visits.VisitNews;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Strategy;
import crossdock.internal.solver.Planner;
import crossdock.internal.solver.Settings;
import crossdock.internal.solver.budget.Budget;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StarvedPathTest implements Outbox {
    private final List<Request> requests = new ArrayList<>();
    private final List<Comparison> rounds = new ArrayList<>();
    private final List<DayTotals> days = new ArrayList<>();

    /** Both sides run the integrated strategy, so any difference between them comes from their budgets. */
    @ParameterizedTest
    @EnumSource(names = {"INTEGRATED", "SEQUENTIAL"})
    void theSameStrategyOnBothSidesNamesNoWinnerWhenOneIsStarved(Strategy starved) {
        HubGenerator hub = new HubGenerator(60, 14, 1);
        Problem day = hub.generate("s", ZonedDateTime.parse("2026-03-02T06:00Z"), hub.usualPrices(), 1);
        Instant wall = day.start().minus(Duration.ofHours(3));
        LiveSite site = new LiveSite("s", new MemoryStore(), this, new RoundPace());
        site.accept(new Event("site", "s", wall, new Event.SiteConfigured(day.site())), wall);
        day.trucks()
                .forEach(truck -> site.accept(new Event(truck.id(), "s", wall, new Event.TruckAnnounced(truck)), wall));
        site.tick(wall, wall);
        Request request = requests.get(0);
        Budget whole = Budget.ofMoves(2_000_000);
        Budget scrap = Budget.ofMoves(100);
        Plan searched = solve(request, starved.otherPath(), whole);
        Plan hasty = solve(request, starved, scrap);

        site.accept(
                new Candidate(
                        request.round(),
                        searched,
                        whole.elapsed(),
                        Effort.of(whole.searchTime(), whole.searchTime(), searched.proof())),
                wall);
        site.accept(
                new Candidate(
                        request.round(),
                        hasty,
                        scrap.elapsed(),
                        Effort.of(scrap.searchTime(), whole.searchTime(), hasty.proof())),
                wall);

        assertThat(Plan.RANK.compare(searched, hasty)).isNegative();
        assertThat(rounds)
                .singleElement()
                .extracting(Comparison::winner, Comparison::saving, Comparison::hurried)
                .containsExactly(Comparison.Winner.NONE, null, true);
        assertThat(days).singleElement().satisfies(totals -> {
            assertThat(totals.planned()).isEqualTo(PlannedCosts.NONE);
            RoundSums sums = totals.rounds();
            assertThat(List.of(
                            sums.hurried(),
                            sums.pairs(),
                            sums.integrated().wins(),
                            sums.sequential().wins()))
                    .containsExactly(1L, 0L, 0L, 0L);
        });
    }

    private static Plan solve(Request request, Strategy as, Budget budget) {
        Plan plan = new Planner(new Settings(1, 1, false, true)).plan(request.problem(), Strategy.INTEGRATED, budget);
        return new Plan(plan.site(), plan.zone(), as, plan.proof(), null, plan.content());
    }

    @Override
    public void send(Request request) {
        requests.add(request);
    }

    @Override
    public void send(Comparison comparison, Collection<Candidate> answers) {
        rounds.add(comparison);
    }

    @Override
    public void send(DayTotals totals) {
        days.add(totals);
    }

    @Override
    public void send(DoorPlan plan) {}

    @Override
    public void send(VisitNews news) {}

    @Override
    public void send(SiteView view) {}
}
