package crossdock.internal.files;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import crossdock.internal.files.input.Upload;
import crossdock.internal.json.Field;
import crossdock.internal.json.TruckJson;
import crossdock.internal.model.Site;
import crossdock.internal.model.Truck;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes 856s and DESADVs, and plays them to a site with trucks for the stores 12 and 34 and for Lyon. */
final class Notices {
    static final Site SITE = OneSite.SITE.withPrices(OneSite.SITE.prices().with(BigDecimal.valueOf(500), null));
    static final OneSite DOCK = with(new OneSite(SITE, List.of(), OneSite.MORNING), """
            {"id": "OUT", "direction": "outbound", "arrival": "2026-03-17T09:00Z", "destinations": ["12", "34", "Lyon"]}""");

    private Notices() {}

    static OneSite with(OneSite site, String truck) {
        Truck read = TruckJson.read(Field.ofRecord(Read.file("", truck).bytes()), SITE.zone());
        return new OneSite(
                site.site(),
                Stream.concat(site.trucks().stream(), Stream.of(read)).toList(),
                site.now());
    }

    /** Each as its segments between ST and SE. */
    static String x12(String... transactions) {
        return EdiTest.interchange(transactions).replace("ST*214", "ST*856").replace("GS*QM", "GS*SH");
    }

    /** A notice for 08:00, with segments that follow its shipment's HL. */
    static String asn(String purpose, String number, String rest) {
        return "BSN*" + purpose + "*" + number + "*20260317*0500~HL*1**S~DTM*017*20260317*0800~" + rest;
    }

    /** From its segments between UNH and UNT. */
    static String edifact(String body) {
        return "UNA:+.? 'UNB+UNOC:3+ACME:ZZ+9520000000028:14+260317:0500+7'UNH+1+DESADV:D:01B:UN:EAN007'%s'UNT+%d+1'UNZ+1+7'"
                .formatted(body, body.split("(?<!\\?)'", -1).length + 2);
    }

    static String desadv(String rest) {
        return edifact("BGM+351+D1+9'DTM+132:202603170800:203'" + rest);
    }

    static Upload file(String text) {
        return Read.file("in.edi", text);
    }

    /** The site once it has the file's bookings and cancellations. */
    static OneSite after(OneSite site, Upload file, String... options) {
        Map<String, Truck> trucks = new LinkedHashMap<>();
        site.trucks().forEach(truck -> trucks.put(truck.id(), truck));
        for (JsonNode event : OneSite.events(site.take(file, options))) {
            if (event.has("truck")) {
                Truck truck = TruckJson.read(Field.ofRecord(event.get("truck")), SITE.zone());
                trucks.put(truck.id(), truck);
            } else if (event.path("type").asText().equals("truck-cancelled")) {
                trucks.remove(event.path("truckId").asText());
            }
        }
        return new OneSite(site.site(), List.copyOf(trucks.values()), site.now());
    }

    static OneSite after(OneSite site, String text, String... options) {
        return after(site, file(text), options);
    }

    static List<Truck> inbound(OneSite site) {
        return site.trucks().stream().filter(Truck::isInbound).toList();
    }

    /** The one inbound truck that the file books. */
    static Truck booked(String text, String... options) {
        List<Truck> trucks = inbound(after(DOCK, text, options));
        assertThat(trucks).hasSize(1);
        return trucks.get(0);
    }

    /** As "12=2 stock=1". */
    static String loads(Truck truck) {
        return truck.loads().stream()
                .map(load ->
                        Objects.toString(load.destination(), Objects.toString(load.to(), "stock")) + "=" + load.units())
                .collect(Collectors.joining(" "));
    }

    /** Each inbound truck as "A: 12=2". */
    static List<String> freight(OneSite site) {
        return inbound(site).stream()
                .map(truck -> (truck.id() + ": " + loads(truck)).strip())
                .toList();
    }
}
