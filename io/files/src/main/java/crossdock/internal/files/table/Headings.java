package crossdock.internal.files.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The headings of tables of trucks, in English, German, Dutch, French and Spanish, as {@link Column#key} has them. In each
 * list the surer come first.
 */
final class Headings {
    private static final List<String> ID_FORMS =
            List.of("*", "*id", "*no", "*name", "*code", "no*", "node*", "nodu*", "id*", "idde*", "code*", "codigo*");
    private static final List<String> WHOLE_FORMS = List.of(
            "*",
            "*at",
            "*timestamp",
            "*ts",
            "*dt",
            "dateheure*",
            "dateheurede*",
            "dateheured*",
            "fechayhorade*",
            "fechahora*");
    private static final List<String> DATE_FORMS = List.of(
            "*date",
            "*day",
            "*datum",
            "*sdatum",
            "date*",
            "dateof*",
            "datede*",
            "dated*",
            "datum*",
            "fecha*",
            "fechade*");
    private static final List<String> TIME_FORMS = List.of(
            "*time",
            "*zeit",
            "*szeit",
            "*uhrzeit",
            "*tijd",
            "timeof*",
            "tijd*",
            "heure*",
            "heurede*",
            "heured*",
            "hora*",
            "horade*");

    /** They name what comes back, and so may be unloaded and then loaded. */
    static final List<String> TRAILERS = ids(
            "trailer, container, unit no, equipment no, equipment id, auflieger, anhänger, wechselbrücke, oplegger, remorque, remolque");

    static final List<String> VEHICLES = join(
            TRAILERS,
            ids("truck, vehicle, lorry, licence plate, license plate, number plate, plate, registration, reg,"
                    + " vehicle registration, vehicle reg, truck plate, trailer plate, lkw, fahrzeug, kennzeichen, kfz-kennzeichen,"
                    + " lkw-kennzeichen, vrachtwagen, voertuig, kenteken, camion, véhicule, immatriculation, plaque,"
                    + " vehículo, matrícula, placa, placas"));

    static final List<String> ROUTES = ids("route, tour, trip, run, linehaul, rit, tournée, ruta, viaje");

    /** Alone they may be the booked time as well. */
    static final List<String> APPOINTMENTS = keys(
            "appt, appointment, booking, termin, avis, buchung, afspraak, boeking, rdv, rendez-vous, cita, reserva");

    static final List<String> CARRYING = join(
            keys(
                    "truck, truck id, truck no, truck name, appt no, appt id, appointment no, appointment id, trailer, trailer id,"
                            + " trailer no, vehicle, vehicle id, load id, load no, id"),
            formed(APPOINTMENTS, ID_FORMS.subList(1, ID_FORMS.size())),
            keys("booking ref, booking reference, confirmation no, visit id, slot id, transport no, transport id"),
            VEHICLES,
            keys(
                    "load, ladung, ladungsno, transport, asn, asn no, delivery no, delivery id, lieferung, levering, livraison"));

    static final List<String> TRUCK = join(CARRYING, ROUTES);

    static final List<String> INBOUND_TRUCK = formed(TRUCK, List.of("inbound*", "ib*", "incoming*"));
    static final List<String> OUTBOUND_TRUCK = formed(TRUCK, List.of("outbound*", "ob*", "outgoing*"));

    /** Beside a booked time, it is when the truck comes in fact. */
    static final List<String> COMING = keys("arrival, arrives, ankunft, aankomst, arrivée, llegada");

    static final List<String> BOOKED =
            keys("scheduled for, scheduled, scheduled arrival, planned arrival, appointment, appt,"
                    + " scheduled start, planned start, appointment start, appt start, slot start, window start, start of window,"
                    + " window open, earliest arrival, earliest, booked, booked arrival, booked for, booking, planned, sta, pta,"
                    + " termin, geplante ankunft, ankunft geplant, soll-ankunft, ankunft soll, plan-ankunft, zeitfenster von,"
                    + " afspraak, gepland, geplande aankomst, aankomst gepland, rdv, rendez-vous, arrivée prévue, arrivée planifiée,"
                    + " cita, llegada prevista, llegada programada, llegada planificada");

    static final List<String> ARRIVING =
            join(COMING, BOOKED, keys("start, begin, beginn, anfang, aanvang, début, inicio, anlieferung"));

    /** They hold a start, or a span such as 07:00-08:00. */
    static final List<String> SLOTS =
            keys("time slot, slot, slot time, booked slot, time window, window, appointment window,"
                    + " appt window, appointment slot, arrival window, delivery window, delivery slot, dock window, loading window,"
                    + " zeitfenster, tijdvak, tijdslot, tijdvenster, venster, venstertijd, créneau, créneau horaire, plage horaire,"
                    + " franja, franja horaria, ventana, ventana horaria, horario");

    static final List<String> DATES =
            keys("date, day, datum, tag, dag, jour, fecha, día, delivery date, ship date, slot date,"
                    + " lieferdatum, leverdatum, date de livraison, fecha de entrega");
    static final List<String> TIMES = keys("time, uhrzeit, zeit, tijd, tijdstip, heure, hora");

    static final List<String> EXPECTED = keys("eta, expected arrival, estimated arrival, estimate, estimated, expected,"
            + " current eta, new eta, latest eta, revised eta, updated eta, revised arrival, predicted arrival, est arrival,"
            + " voraussichtliche ankunft, erwartete ankunft, verwachte aankomst, arrivée estimée, llegada estimada");

    static final List<String> ARRIVED =
            keys("actual arrival, arrival actual, arrived, ata, check-in, checked in, gate in,"
                    + " actual check-in, actual, time in, sign in, ist-ankunft, ankunft ist, tatsächliche ankunft, einfahrt, werkelijke aankomst,"
                    + " aangekomen, aangemeld, arrivée réelle, llegada real");

    static final List<String> DOCKED =
            keys("docked, docking, dock in, door in, at door, at dock, on door, on dock, actual start,"
                    + " angedockt, aangedockt, mise à quai, entrada a muelle");

    static final List<String> DEPARTED =
            keys("actual departure, departure actual, departed, atd, check-out, checked out,"
                    + " gate out, actual check-out, time out, sign out, actual end, completed, finished, left, ist-abfahrt, abfahrt ist, tatsächliche abfahrt,"
                    + " ausfahrt, werkelijk vertrek, vertrokken, afgemeld, départ réel, salida real");

    static final List<String> LEAVING = keys("due, departure, cut-off, due by, deadline, etd, scheduled departure,"
            + " planned departure, latest departure, depart by, end, scheduled end, planned end, appointment end, appt end,"
            + " slot end, window end, end of window, window close, departs, depart, leaves, dispatch, despatch, finish, std, ptd,"
            + " estimated departure, expected departure, abfahrt, geplante abfahrt, abfahrt geplant, soll-abfahrt, abfahrt soll,"
            + " zeitfenster bis, ende, vertrek, gepland vertrek, geplande vertrek, vertrek gepland, eind, einde, départ prévu, fin,"
            + " salida, salida prevista, salida programada");

    /** Over times they are a stay's beginning and end, and otherwise something else. */
    static final List<String> SINCE = timed(keys("from, in, von, ab, eingang, van, vanaf, de, entrée, desde, entrada"));

    static final List<String> UNTIL = timed(keys("to, until, till, out, bis, ausgang, tot, uit, à, sortie, hasta"));

    static final List<String> PLACES = join(
            keys(
                    "destination, destinations, dest, final destination, destination city, stores, lanes, ship to, deliver to,"
                            + " ziele, filialen, bestemmingen, winkels, magasins, destinos, tiendas"),
            ids(
                    "destination, store, ship to, lane, branch, ziel, zielort, bestimmungsort, filiale, relation, bestemming,"
                            + " filiaal, winkel, magasin, destino, tienda, sucursal"));

    /** On an inbound row they may as well say where it comes from, so they count only if an outbound truck goes there. */
    static final List<String> MAYBE_PLACES = join(
            keys("stops, drops, customers"),
            ids(
                    "consignee, customer, depot, empfänger, kunde, nach, klant, ontvanger, naar, destinataire, client, vers,"
                            + " destinatario, cliente"));

    /** Those that count pallets beyond doubt. A quantity may be of cases. */
    static final List<String> PALLETS = keys(
            "pallets, pallet count, pallet qty, no of pallets, plts, total pallets, pallets total,"
                    + " no pallets, pallet quantity, qty pallets, pallet spaces, pallet positions, planned pallets, expected pallets, pal, plt,"
                    + " skids, handling units, paletten, anzahl paletten, palettenanzahl, stellplätze, aantal pallets, palletplaatsen,"
                    + " palettes, nb palettes, nb de palettes, nombre de palettes, palets, palés, no palets, no de palets, tarimas");

    /** Of an outbound truck, they are its room. */
    static final List<String> SPACES = keys("pallet spaces, pallet positions, stellplätze, palletplaatsen");

    static final List<String> UNITS = join(
            keys("units, pallets, qty, quantity"), PALLETS, keys("menge, anzahl, aantal, quantité, qté, cantidad"));

    /** Over numbers of a few digits, they could be a count as well as a label. */
    static final List<String> ONE_PALLET = keys("pallet, palette, palet, hu, handling unit");

    static final List<String> PALLET_IDS = join(
            keys(
                    "sscc, sscc 18, sscc code, lpn, nve, pallet label, pallet barcode, pallet sscc, paletten no, paletten id"),
            formed(ONE_PALLET, List.of("*id", "*no", "*code", "id*")));

    static final List<String> SUPPLIERS =
            ids("supplier, vendor, shipper, lieferant, leverancier, fournisseur, proveedor");
    static final List<String> DELIVERS =
            keys("is drop, is drop off, is delivery, is inbound, inbound, delivery, unload");
    static final List<String> COLLECTS = keys("is pick, is pickup, is outbound, outbound, pick, pickup, collection");

    private Headings() {}

    /** @param headings with commas between them */
    static List<String> keys(String headings) {
        return Stream.of(headings.split(", ")).map(Column::key).toList();
    }

    private static List<String> ids(String nouns) {
        return formed(keys(nouns), ID_FORMS);
    }

    static List<String> whole(List<String> keys) {
        return formed(keys, WHOLE_FORMS);
    }

    static List<String> dates(List<String> keys) {
        return formed(keys, DATE_FORMS);
    }

    static List<String> times(List<String> keys) {
        return formed(keys, TIME_FORMS);
    }

    static List<String> timed(List<String> keys) {
        return join(whole(keys), times(keys), formed(keys, List.of("time*")));
    }

    private static List<String> formed(List<String> keys, List<String> forms) {
        List<String> all = new ArrayList<>();
        keys.forEach(key -> forms.forEach(form -> all.add(form.replace("*", key))));
        return all;
    }

    @SafeVarargs
    static List<String> join(List<String>... lists) {
        List<String> all = new ArrayList<>();
        for (List<String> list : lists) {
            all.addAll(list);
        }
        return all;
    }
}
