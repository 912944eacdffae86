package crossdock.internal.gateway.results;

import static crossdock.internal.model.Fixtures.aSite;
import static crossdock.internal.model.Fixtures.did;
import static crossdock.internal.model.Fixtures.hour;
import static crossdock.internal.model.Fixtures.inbound;
import static crossdock.internal.model.Fixtures.limited;
import static crossdock.internal.model.Fixtures.outbound;
import static crossdock.internal.model.Fixtures.reported;
import static crossdock.internal.model.Fixtures.shift;
import static crossdock.internal.model.Fixtures.withDetention;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import crossdock.internal.json.Json;
import crossdock.internal.json.VisitJson;
import crossdock.internal.live.visits.VisitReader;
import crossdock.internal.model.Load;
import crossdock.internal.model.Present;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Site;
import crossdock.internal.model.Truck;
import crossdock.internal.model.rules.ProblemData;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;

class ResultsTest {
    private static final Site SITE = limited(withDetention(reported(aSite("io"))), null, shift(0, 8, 2));

    private static Results of(Site site, List<Truck> trucks) {
        Results results = new Results(site, hour(24 * 400), 10, 2);
        new VisitReader(new ProblemData(
                        Problem.running(site, trucks, new Present(hour(24 * 400), List.of(), List.of()))))
                .all().stream()
                        // As it comes back from the topic.
                        .map(visit -> VisitJson.read(Json.bytes(VisitJson.write(visit, site.zone())))
                                .visit())
                        .forEach(results::add);
        return results;
    }

    private static Truck of(String carrier, Truck truck) {
        return new Truck(
                truck.id(),
                truck.direction(),
                truck.arrival(),
                truck.due(),
                truck.handlingMinutes(),
                truck.loads(),
                carrier,
                null);
    }

    private static final List<Truck> DAY = List.of(
            did(of("=Nord", inbound("A", 1, 9, 1, "X:6", "Y:2")), 1.0, 1.0, 0, 2.0),
            did(of("=Nord", outbound("X", 1, 3, 1)), 0.5, 1.0, 1, 3.0),
            did(outbound("Y", 4, 5, 1), 4.0, 4.5, 1, 5.5));

    @Test
    void aDayAddsUpToWhatAClerkWouldFind() {
        JsonNode results = of(SITE, DAY).write();
        JsonNode total = results.path("total");

        assertThat(Stream.of(
                                "trucks",
                                "minutesOnSite",
                                "minutesInYard",
                                "detentionMinutes",
                                "onTimePercent",
                                "pallets",
                                "directPercent",
                                "doorHours",
                                "doorUsePercent")
                        .map(name -> total.path(name).asDouble()))
                .containsExactly(3.0, 100.0, 20.0, 30.0 + 90 + 60, 50.0, 8.0, 75.0, 4.0, 8.3);
        // Travel for 6, storage for 2, half an hour's delay, and the detention.
        assertThat(total.at("/cost/total").asDouble()).isEqualTo(60 + 100 + 50 + 180);
        assertThat(results.path("carriers")
                        .valueStream()
                        .map(row -> row.path("carrier") + " " + row.at("/cost/detention")))
                .containsExactly("null 60", "\"=Nord\" 120");
        assertThat(results.at("/detention/2/detention/clockFrom").asText())
                .as("an early truck's clock")
                .isEqualTo("2026-03-02T01:00:00Z");
    }

    @Test
    void theWorkbookHasTheSameFiguresAsTextAndSaysWhatItLeavesOut() throws IOException {
        try (ReadableWorkbook book =
                new ReadableWorkbook(new ByteArrayInputStream(of(SITE, DAY).workbook()))) {
            Cell carrier =
                    book.findSheet("By carrier").orElseThrow().read().get(2).getCell(0);
            assertThat(List.of(carrier.getType(), carrier.getText())).containsExactly(CellType.STRING, "=Nord");
            assertThat(book.findSheet("Detention").orElseThrow().read()).hasSize(4);
            assertThat(book.findSheet("Visits").orElseThrow().read().get(3).getCellText(0))
                    .startsWith("and 1 earlier visit");
        }
    }

    @Test
    void latenessAndHandlingAreLearnedFromTrucksThatBehaveSo() {
        Random random = new Random(1);
        List<Truck> trucks = IntStream.range(0, 400)
                .mapToObj(number -> {
                    int units = 1 + random.nextInt(30);
                    boolean tardy = number % 2 == 0;
                    double came = 10 * number
                            + (random.nextInt(100) < (tardy ? 50 : 10) ? (10 + random.nextInt(61)) / 60.0 : 0);
                    double stay = (12 + 1.5 * units + random.nextInt(-5, 6)) / 60;
                    return did(
                            of(tardy ? "Tardy" : "Prompt", inbound("T" + number, 10 * number, 10 * number + 9, 1))
                                    .withLoads(List.of(Load.toStock(units))),
                            came,
                            came,
                            0,
                            came + stay);
                })
                .toList();
        JsonNode learned = of(SITE, trucks).write().path("learned");

        JsonNode tardy = learned.at("/carrierLateness/1");
        assertThat(tardy.path("visits").asInt()).isEqualTo(200);
        assertThat(tardy.path("latePercent").asInt())
                .isCloseTo(50, within(tardy.path("marginPercent").asInt()));
        assertThat(tardy.path("lateMinutes").asInt()).isCloseTo(40, within(4));
        assertThat(learned.at("/carrierLateness/0/latePercent").asInt())
                .isEqualTo(Math.round(trucks.stream()
                                .filter(truck -> truck.carrier().equals("Prompt")
                                        && truck.actuals().arrivedAt().isAfter(truck.arrival()))
                                .count()
                        / 2f));
        assertThat(learned.at("/handling/fixedMinutes").asInt()).isCloseTo(12, within(1));
        assertThat(learned.at("/handling/minutesPerUnit").asDouble()).isCloseTo(1.5, within(0.05));
        assertThat(of(SITE, trucks.subList(0, 5))
                        .write()
                        .at("/learned/lateness/enough")
                        .asBoolean())
                .isFalse();
    }
}
