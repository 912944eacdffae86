package crossdock.internal.live;

import static crossdock.internal.model.Fixtures.hour;
import static org.assertj.core.api.Assertions.assertThat;

import crossdock.internal.live.days.DayTotals;
import crossdock.internal.live.messages.Candidate;
import crossdock.internal.live.messages.Comparison;
import crossdock.internal.live.messages.Condition;
import crossdock.internal.live.messages.DoorPlan;
import crossdock.internal.live.messages.Event;
import crossdock.internal.live.messages.Request;
import crossdock.internal.live.messages.SiteView;
import crossdock.internal.live.visits.TruckVisit;
import crossdock.internal.live.visits.VisitNews;
import crossdock.internal.live.yard.TruckNews;
import crossdock.internal.model.Assignment;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Site;
import crossdock.internal.model.SiteClock;
import crossdock.internal.model.Strategy;
import crossdock.internal.model.Truck;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Validator;
import crossdock.internal.planning.PlanFixtures;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A live site on a store in memory, with everything that it sends. */
final class Harness implements Outbox {
    final List<Request> requests = new ArrayList<>();
    final List<Request> asides = new ArrayList<>();
    final List<DoorPlan> plans = new ArrayList<>();
    final List<TruckNews> news = new ArrayList<>();
    final List<Comparison> comparisons = new ArrayList<>();
    final Map<LocalDate, DayTotals> days = new TreeMap<>();
    final MemoryStore store = new MemoryStore();
    final LiveSite live;
    SiteView latestView;
    int views;
    Instant wall = hour(-1);
    private final Map<LocalDate, Map<TruckVisit.Key, TruckVisit>> visits = new TreeMap<>();
    private final String siteId;
    private int sent;

    Harness() {
        this("s", new RoundPace());
    }

    Harness(String siteId, RoundPace pace) {
        this.siteId = siteId;
        live = new LiveSite(siteId, store, this, pace);
    }

    Outcome take(double at, Event.Fact fact) {
        sent++;
        return live.accept(new Event("e" + sent, siteId, hour(at), fact), wall);
    }

    /** The id of the event that was sent last. */
    String lastId() {
        return "e" + sent;
    }

    /** Takes in an event that has a condition, without a tick. */
    Outcome takeIf(Condition condition, double at, Event.Fact fact) {
        sent++;
        return live.accept(new Event(lastId(), siteId, hour(at), fact).onlyIf(condition), wall);
    }

    /** As {@link #at} with one fact, and returns the event's id. */
    String report(double hour, Event.Fact fact) {
        at(hour, fact);
        return lastId();
    }

    Plan.Visit visit(String truck) {
        return published().content().visits().stream()
                .filter(visit -> visit.stay().truck().equals(truck))
                .findFirst()
                .orElseThrow();
    }

    /** Sends the site and the trucks as of an hour before midnight, and ticks. */
    void begin(Site site, SiteClock clock, Truck... trucks) {
        take(-1, new Event.SiteConfigured(site.withLive(site.live().withClock(clock))));
        Stream.of(trucks).forEach(truck -> announce(-1, truck));
        tick();
    }

    Outcome announce(double at, Truck truck) {
        return take(at, new Event.TruckAnnounced(truck));
    }

    /** The facts happen at this hour, on both clocks, and the site ticks. */
    void at(double hour, Event.Fact... facts) {
        wall = hour(hour);
        take(hour, new Event.ClockAdvanced());
        Stream.of(facts).forEach(fact -> take(hour, fact));
        tick();
    }

    void tick() {
        live.tick(wall, wall);
    }

    void tickAt(Instant time) {
        wall = time;
        tick();
    }

    Candidate candidate(Strategy path, Assignment... stays) {
        return candidate(requests.get(requests.size() - 1), path, stays);
    }

    static Candidate candidate(Request request, Strategy path, Assignment... stays) {
        return new Candidate(
                request.round(),
                PlanFixtures.planOf(request.problemFor(path), path, stays),
                Duration.ofSeconds(1),
                null);
    }

    Outcome answer(Strategy path, Assignment... stays) {
        return live.accept(candidate(path, stays), wall);
    }

    /** Both paths answer the open longer round with the plan as it is, so that it settles. */
    void gainNothing() {
        Assignment[] same = published().assignments().toArray(Assignment[]::new);
        Request pass = asides.get(asides.size() - 1);
        Strategy.PATHS.forEach(path -> live.accept(candidate(pass, path, same), wall));
        assertThat(latest().isSettled()).isTrue();
    }

    DoorPlan latest() {
        return plans.get(plans.size() - 1);
    }

    Plan published() {
        return latest().plan();
    }

    Problem problem() {
        return new Situation(store, wall).problem();
    }

    List<TruckEvents> bookings() {
        return store.bookings();
    }

    @Override
    public void send(Request request) {
        (request.round().aside() == null ? requests : asides).add(request);
    }

    @Override
    public void send(DoorPlan plan) {
        plans.add(plan);
    }

    @Override
    public void send(Comparison comparison, Collection<Candidate> answers) {
        comparisons.add(comparison);
    }

    @Override
    public void send(DayTotals totals) {
        days.put(totals.date(), totals);
    }

    @Override
    public void send(VisitNews news) {
        Map<TruckVisit.Key, TruckVisit> day = visits.computeIfAbsent(news.day().date(), date -> new LinkedHashMap<>());
        news.withdrawn().forEach(day::remove);
        news.visits().forEach(visit -> day.put(visit.key(), visit));
    }

    /** The record of the past, as a reader would have it. */
    List<TruckVisit> recorded() {
        return visits.values().stream().flatMap(day -> day.values().stream()).toList();
    }

    @Override
    public void send(SiteView view) {
        latestView = view;
        views++;
        assertThat(Validator.check(new ProblemData(view.problem()), published().assignments())
                        .faults())
                .isEmpty();
    }

    @Override
    public void send(DoorPlan plan, List<TruckNews> told) {
        news.addAll(told);
    }
}
