package crossdock.internal.live;

import static java.util.Objects.requireNonNullElse;

import crossdock.internal.live.messages.Event;
import crossdock.internal.model.Actuals;
import crossdock.internal.model.DetentionTerms;
import crossdock.internal.model.Direction;
import crossdock.internal.model.Door;
import crossdock.internal.model.Haul;
import crossdock.internal.model.Limits;
import crossdock.internal.model.Load;
import crossdock.internal.model.Pin;
import crossdock.internal.model.Site;
import crossdock.internal.model.Terms;
import crossdock.internal.model.Truck;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The freight by destination that one visit has put on the floor, and what has gone of it. It outlives the truck.
 *
 * @param alias its name once the truck's id stands for a later visit. No other unloading has it
 * @param renamed null while it goes by the truck's id
 */
public record Unloading(
        String feeder,
        String alias,
        @Nullable Renaming renamed,
        Call call,
        int handlingMinutes,
        @Nullable String carrier,
        @Nullable BigDecimal storagePerUnitHour,
        Map<String, Integer> freight,
        List<Gone> gone) {

    private static final DateTimeFormatter WHEN = DateTimeFormatter.ofPattern("d MMM HH:mm", Locale.ENGLISH);
    private static final Pattern ALIAS = Pattern.compile("(.*) \\(\\d+ \\w+ [\\d:]+(, \\d+)?\\)");

    /**
     * When it lost the truck's id.
     *
     * @param sequence that of the last plan which has it under that id
     */
    public record Renaming(Instant at, long sequence) {}

    /**
     * Units that have left the floor.
     *
     * @param taker null for those that were cleared
     * @param receipt that of its {@link Shipment}, or the id of the event that cleared them
     * @param reported false for what only the plan says
     * @param share null if they count for no day
     */
    public record Gone(
            @Nullable String taker,
            String receipt,
            String destination,
            int units,
            boolean reported,
            @Nullable DayShare share) {}

    public Unloading {
        freight = Collections.unmodifiableMap(new TreeMap<>(freight));
        gone = List.copyOf(gone);
    }

    /** Such as "IN-1 (17 Mar 06:00)", within the length of an id. */
    static String alias(String feeder, ZonedDateTime docked, Predicate<String> taken) {
        for (int count = 1; ; count++) {
            String suffix = " (" + WHEN.format(docked) + (count == 1 ? "" : ", " + count) + ")";
            String stem = feeder;
            while ((stem + suffix).getBytes(StandardCharsets.UTF_8).length > Limits.ID_BYTES) {
                stem = stem.substring(0, stem.offsetByCodePoints(stem.length(), -1));
            }
            if (!taken.test(stem + suffix)) {
                return stem + suffix;
            }
        }
    }

    /** The truck's id in a name that looks like an alias. */
    static Optional<String> feederIn(String name) {
        Matcher alias = ALIAS.matcher(name);
        return alias.matches() ? Optional.of(alias.group(1)) : Optional.empty();
    }

    boolean isFor(Truck booking) {
        return booking.isInbound() && call.isFor(booking, freight.equals(booking.freight()));
    }

    /** A truck can be booked for another day while it is still at its door, and that says nothing of what it has brought. */
    boolean isOvertakenBy(Truck booking) {
        return call.isLongBefore(booking.appointment())
                && !booking.appointment().equals(call.appointment());
    }

    boolean isClearedBy(Event event) {
        return event.fact() instanceof Event.LoadsCleared cleared
                && !call.began().isAfter(event.at())
                && (cleared.from() == null
                        || alias.equals(cleared.from())
                        || (feeder.equals(cleared.from())
                                && (renamed == null || !renamed.at().isBefore(event.at()))));
    }

    /** By destination, what is left once these are gone. It is below zero where more has gone than a corrected booking has. */
    Map<String, Integer> balance(Predicate<Gone> counts) {
        Map<String, Integer> left = new TreeMap<>(freight);
        gone.stream().filter(counts).forEach(part -> left.merge(part.destination(), -part.units(), Integer::sum));
        left.values().removeIf(units -> units == 0);
        return left;
    }

    List<Load> left(Predicate<Gone> counts) {
        return balance(counts).entrySet().stream()
                .filter(lot -> lot.getValue() > 0)
                .map(lot -> Load.forDestination(lot.getKey(), lot.getValue()))
                .toList();
    }

    boolean isEmptied() {
        return left(part -> true).isEmpty();
    }

    Unloading without(Predicate<Gone> undone) {
        return with(renamed, gone.stream().filter(undone.negate()).toList());
    }

    /** In an order of their own, so that the same parts make the same value. */
    Unloading plus(Gone more) {
        return with(
                renamed,
                Stream.concat(gone.stream(), Stream.of(more))
                        .sorted(Comparator.comparing(Gone::receipt).thenComparing(Gone::destination))
                        .toList());
    }

    Unloading with(@Nullable Renaming newRenamed, List<Gone> newGone) {
        return new Unloading(
                feeder, alias, newRenamed, call, handlingMinutes, carrier, storagePerUnitHour, freight, newGone);
    }

    /** Stands for the forgotten truck in a problem: it has left, pays nothing for its time, and brought just these loads. */
    Truck asTruck(String name, List<Load> loads, Site site, Instant now) {
        Instant departed =
                requireNonNullElse(call.actuals().departedAt(), call.stay().until());
        Instant docked = call.began();
        Actuals actuals = new Actuals(
                call.actuals().arrivedAt(),
                docked,
                doorAt(site),
                Collections.max(List.of(docked, Collections.min(List.of(departed, now)))));
        Instant arrival = actuals.times().findFirst().orElse(docked);
        return new Truck(
                name,
                Direction.INBOUND,
                call.appointment(),
                arrival,
                null,
                handlingMinutes,
                loads,
                carrier,
                call.reference(),
                Set.of(),
                Terms.USUAL.withDriver(true, DetentionTerms.UNSTATED).withWork(null, storagePerUnitHour),
                Pin.NONE,
                actuals,
                Haul.NONE,
                Map.of());
    }

    /** Freight must not vanish with its door, so any other will do then. */
    private String doorAt(Site site) {
        String own = call.door() == null ? "" : site.doorNow(call.door());
        return site.doors().stream()
                .min(Comparator.comparing((Door door) -> !door.id().equals(own))
                        .thenComparing(door -> !door.mode().serves(Direction.INBOUND)))
                .orElseThrow()
                .id();
    }
}
