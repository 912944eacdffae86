package crossdock.internal.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.live.messages.Aside;
import crossdock.internal.live.messages.Candidate;
import crossdock.internal.live.messages.Comparison;
import crossdock.internal.live.messages.Effort;
import crossdock.internal.live.messages.Request;
import crossdock.internal.live.messages.RoundId;
import crossdock.internal.live.messages.ScheduledRequest;
import crossdock.internal.live.messages.Standby;
import crossdock.internal.model.Figures;
import crossdock.internal.model.Limits;
import crossdock.internal.model.Policy;
import crossdock.internal.model.Schedule;
import crossdock.internal.model.Strategy;
import crossdock.internal.model.Words;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The records of a round: its request, schedule, candidates and comparison. */
public final class RoundJson {
    private RoundJson() {}

    public static ObjectNode write(Request request) {
        ObjectNode json = header(request.round())
                .put("budgetMillis", request.budget().toMillis())
                .put("deadline", request.deadline().toString())
                .set("problem", ProblemJson.write(request.problem()));
        Set<String> provisional = request.provisional();
        if (provisional != null) {
            json.set("provisional", Json.texts(provisional.stream().sorted().toList()));
        }
        return request.standby() == null ? json : json.set("standby", write(request.standby()));
    }

    /** Whether a request or a schedule is too late, at a small part of the cost of reading it. False if it is malformed. */
    public static boolean isOverdue(byte[] record, Instant now) {
        try {
            return Json.peek(record, "deadline")
                    .filter(deadline -> Instant.parse(deadline).isBefore(now))
                    .isPresent();
        } catch (DateTimeParseException malformed) {
            return false;
        }
    }

    public static ObjectNode write(Standby standby) {
        return Json.object()
                .put("strategy", Words.of(standby.path()))
                .setAll(AssignmentJson.writeAll(standby.stays(), ZoneOffset.UTC));
    }

    public static Standby readStandby(Field json) {
        return new Standby(json.get("strategy").choice(Strategy.class), AssignmentJson.readAll(json, ZoneOffset.UTC));
    }

    public static Request readRequest(Field json) {
        return new Request(
                round(json),
                millis(json.get("budgetMillis")),
                json.get("deadline").instant(),
                ProblemJson.read(json.get("problem")),
                json.get("standby").orNull(RoundJson::readStandby),
                json.get("provisional").orNull(ids -> Set.copyOf(ids.list(Field::id))));
    }

    public static ObjectNode write(ScheduledRequest scheduled) {
        Schedule schedule = scheduled.schedule();
        ObjectNode json = PlanJson.write(schedule.proof())
                .put("solveMillis", schedule.solveTime().toMillis())
                .setAll(write(scheduled.effort()));
        json.setAll(AssignmentJson.writeAll(
                schedule.stays(), scheduled.request().problem().site().zone()));
        return write(scheduled.request()).set("schedule", json);
    }

    public static ScheduledRequest readScheduled(Field json) {
        Request request = readRequest(json);
        Field schedule = json.get("schedule");
        return new ScheduledRequest(
                request,
                new Schedule(
                        AssignmentJson.readAll(
                                schedule, request.problem().site().zone()),
                        PlanJson.proof(schedule),
                        millis(schedule.get("solveMillis"))),
                effort(schedule));
    }

    public static ObjectNode write(Candidate candidate) {
        return heading(candidate).set("plan", PlanJson.write(candidate.plan()));
    }

    public static Candidate readCandidate(Field json) {
        return new Candidate(
                round(json), PlanJson.read(json.get("plan")), millis(json.get("solveMillis")), effort(json));
    }

    public static ObjectNode write(Comparison comparison) {
        ObjectNode json = header(comparison.round())
                .put("closedAt", comparison.closedAt().toString())
                .put("trucks", comparison.trucks())
                .put("budgetMillis", comparison.budget().toMillis())
                .put("winner", Words.of(comparison.winner()))
                .put("saving", comparison.saving())
                .put("hurried", comparison.hurried())
                .put("planSequence", comparison.planSequence());
        Comparison.Setting setting = comparison.setting();
        if (setting != null) {
            json.put(
                            "siteTime",
                            Json.time(
                                    setting.siteTime().toInstant(),
                                    setting.siteTime().getOffset()))
                    .put("policy", Words.of(setting.policy()))
                    .put("wanted", setting.wanted() == null ? null : Words.of(setting.wanted()));
        }
        json.set("integrated", write(comparison.integrated()));
        return json.set("sequential", write(comparison.sequential()));
    }

    public static Comparison readComparison(Field json) {
        return new Comparison(
                round(json),
                json.get("closedAt").instant(),
                json.get("trucks").integer(0, Limits.TRUCKS),
                millis(json.get("budgetMillis")),
                json.get("integrated").orNull(RoundJson::result),
                json.get("sequential").orNull(RoundJson::result),
                json.get("planSequence").count(),
                json.get("siteTime")
                        .orNull(time -> new Comparison.Setting(
                                time.instant().atOffset(Timestamp.read(time).offset()),
                                json.get("policy").choice(Policy.class),
                                json.get("wanted").orNull(path -> path.choice(Strategy.class)))));
    }

    public static JsonNode write(Comparison.@Nullable Result result) {
        if (result == null) {
            return JsonNodeFactory.instance.nullNode();
        }
        ObjectNode json = PlanJson.write(result.proof())
                .put("gapPercent", result.proof().gapPercent(result.cost()))
                .put("overrunPeriods", result.overrunPeriods())
                .put("solveMillis", result.solveTime().toMillis())
                .set("cost", PlanJson.write(result.cost()));
        json.setAll(write(result.effort()));
        return result.figures() == null ? json : json.setAll((ObjectNode) Bound.write(result.figures()));
    }

    private static Comparison.Result result(Field json) {
        return new Comparison.Result(
                json.get("overrunPeriods").count(),
                PlanJson.cost(json.get("cost")),
                PlanJson.proof(json),
                millis(json.get("solveMillis")),
                json.get("palletMeters").orNull(present -> Bound.read(json, Figures.class)),
                effort(json));
    }

    private static ObjectNode write(@Nullable Effort effort) {
        return effort == null
                ? Json.object()
                : Json.object()
                        .put("searchMillis", effort.searchTime().toMillis())
                        .put("searchPercent", effort.percent());
    }

    private static @Nullable Effort effort(Field json) {
        return json.get("searchMillis")
                .orNull(time ->
                        new Effort(millis(time), json.get("searchPercent").integer(0, 100)));
    }

    /** All of a candidate but its plan. */
    public static ObjectNode heading(Candidate candidate) {
        return header(candidate.round())
                .put("solveMillis", candidate.solveTime().toMillis())
                .setAll(write(candidate.effort()));
    }

    private static ObjectNode header(RoundId round) {
        ObjectNode json = Json.record()
                .put("siteId", round.siteId())
                .put("round", round.number())
                .put("revision", round.revision());
        Aside aside = round.aside();
        return aside == null ? json : json.set("aside", Bound.write(aside));
    }

    private static RoundId round(Field json) {
        return new RoundId(
                json.get("siteId").id(),
                json.get("round").count(),
                json.get("revision").count(),
                json.get("aside").orNull(aside -> Bound.read(aside, Aside.class)));
    }

    private static Duration millis(Field field) {
        return Duration.ofMillis(field.integer(0, Integer.MAX_VALUE));
    }
}
