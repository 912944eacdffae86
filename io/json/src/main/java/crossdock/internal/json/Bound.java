package crossdock.internal.json;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.EnumNamingStrategies;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedParameter;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.live.DayShare;
import crossdock.internal.live.SiteStore;
import crossdock.internal.live.days.DayTotals;
import crossdock.internal.live.days.Dockings;
import crossdock.internal.live.days.RoundSums;
import crossdock.internal.live.visits.TruckVisit;
import crossdock.internal.model.Actuals;
import crossdock.internal.model.Assignment;
import crossdock.internal.model.Cost;
import crossdock.internal.model.Figures;
import crossdock.internal.model.Grid;
import crossdock.internal.model.Load;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Span;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Records that only programs write, bound by the names of their components. Those names are therefore stored and
 * published: to rename one, give its old name in a mix-in here. Only a nullable component may be absent.
 */
public final class Bound {
    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .annotationIntrospector(new Nullness())
            .enumNamingStrategy(EnumNamingStrategies.KEBAB_CASE)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
            .addModule(value(Instant.class, Instant::toString, time -> Instant.parse(time.text())))
            .addModule(value(LocalDate.class, LocalDate::toString, date -> LocalDate.parse(date.text())))
            .addModule(value(ZoneId.class, ZoneId::getId, SiteJson::zone))
            .addModule(value(Duration.class, Duration::toMillis, millis -> Duration.ofMillis(millis.count())))
            .addModule(value(Cost.class, PlanJson::write, PlanJson::cost))
            .addMixIn(Plan.Late.class, WithoutNulls.class)
            .addMixIn(Plan.Missed.class, WithoutNulls.class)
            .addMixIn(Load.class, WithoutNulls.class)
            .addMixIn(TruckVisit.Move.class, WithoutNulls.class)
            .addMixIn(DayTotals.class, WithoutNulls.class)
            .addMixIn(Assignment.class, WithoutTakes.class)
            .addMixIn(Actuals.class, OnlyComponents.class)
            .addMixIn(Span.class, OnlyComponents.class)
            .addMixIn(DayShare.class, WithoutNulls.class)
            .addMixIn(SiteStore.Head.class, WithoutNulls.class)
            .addMixIn(SiteStore.Notice.class, WithoutNulls.class)
            .addMixIn(RoundSums.class, RoundSumsNames.class)
            .addMixIn(RoundSums.Path.class, TotalsNames.class)
            .addMixIn(Dockings.class, TotalsNames.class)
            .addMixIn(SiteStore.LastRound.class, LastRoundNames.class)
            .addMixIn(SiteStore.Timing.class, TimingNames.class)
            .addMixIn(Grid.class, GridNames.class)
            .build();

    @JsonInclude(JsonInclude.Include.NON_NULL)
    interface WithoutNulls {}

    @JsonIgnoreProperties({"complete", "endless"})
    interface OnlyComponents {}

    /** A stay that is kept apart from its plan is only a door and its times. */
    @JsonIgnoreProperties("takes")
    abstract static class WithoutTakes {
        @JsonCreator
        WithoutTakes(
                @JsonProperty("truck") String truck,
                @JsonProperty("door") String door,
                @JsonProperty("start") Instant start,
                @JsonProperty("end") Instant end) {}
    }

    interface RoundSumsNames {
        @JsonProperty("count")
        long rounds();
    }

    interface TotalsNames {
        @JsonUnwrapped
        Figures figures();

        @JsonProperty("solveMillis")
        Duration solveTime();
    }

    interface LastRoundNames {
        @JsonProperty("round")
        long number();
    }

    interface TimingNames {
        @JsonProperty("timeZone")
        ZoneId zone();

        @JsonUnwrapped
        Grid grid();
    }

    interface GridNames {
        @JsonProperty("periodAnchor")
        Instant origin();
    }

    private Bound() {}

    public static JsonNode write(Object value) {
        return MAPPER.valueToTree(value);
    }

    /** With the version in front, as a whole record of a topic or the store. */
    public static ObjectNode record(Record value) {
        return Json.record().setAll((ObjectNode) write(value));
    }

    public static <T extends Record> T read(Field json, Class<T> type) {
        try {
            return MAPPER.treeToValue(json.object(), type);
        } catch (JsonProcessingException unfit) {
            throw json.fault(unfit.getOriginalMessage());
        }
    }

    /** A type that has a form of its own. */
    private static <T> SimpleModule value(Class<T> type, Function<T, Object> writer, Function<Field, T> reader) {
        return new SimpleModule()
                .addSerializer(type, new JsonSerializer<>() {
                    @Override
                    public void serialize(T value, JsonGenerator out, SerializerProvider provider) throws IOException {
                        provider.defaultSerializeValue(writer.apply(value), out);
                    }
                })
                .addDeserializer(type, new JsonDeserializer<T>() {
                    @Override
                    public T deserialize(JsonParser in, DeserializationContext context) throws IOException {
                        return reader.apply(Field.ofFile(context.readTree(in)));
                    }
                });
    }

    /** Makes Jackson keep to the records' nullness. */
    private static final class Nullness extends JacksonAnnotationIntrospector {
        private static final long serialVersionUID = 1;

        @Override
        public JsonSetter.Value findSetterInfo(Annotated member) {
            return member instanceof AnnotatedParameter parameter
                            && parameter.getDeclaringClass().isRecord()
                            && !parameter
                                    .getDeclaringClass()
                                    .getRecordComponents()[parameter.getIndex()]
                                    .getAnnotatedType()
                                    .isAnnotationPresent(Nullable.class)
                    ? JsonSetter.Value.forValueNulls(Nulls.FAIL)
                    : JsonSetter.Value.empty();
        }
    }
}
