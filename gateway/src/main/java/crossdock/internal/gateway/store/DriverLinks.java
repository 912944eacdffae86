package crossdock.internal.gateway.store;

import crossdock.internal.live.TruckEvents;
import crossdock.internal.model.Truck;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The links that lead to one truck, of which only hashes are kept.
 *
 * @param until when the last of them expires
 */
public record DriverLinks(Instant until, List<Link> links) {
    public static final DriverLinks NONE = new DriverLinks(Instant.EPOCH, List.of());

    private static final int MOST = 10;

    /**
     * With the appointment and the carrier that its truck had when it was made.
     *
     * @param endedWith the appointment of its visit, once that is over. If that was a mistake, the link leads there again
     */
    public record Link(
            String sha256,
            Instant expires,
            Instant appointment,
            @Nullable String carrier,
            @Nullable Instant endedWith) {
        public boolean isFor(Truck truck) {
            return Objects.equals(carrier, truck.carrier())
                    && (endedWith == null || endedWith.equals(truck.appointment()))
                    && Duration.between(appointment, truck.appointment()).abs().compareTo(TruckEvents.BETWEEN_VISITS)
                            <= 0;
        }
    }

    /** Once a visit with this appointment is over, at that time. */
    public DriverLinks ended(Instant appointment, Instant end) {
        return new DriverLinks(
                until,
                links.stream()
                        .map(link -> link.endedWith() == null
                                        && link.appointment().isBefore(end)
                                ? new Link(
                                        link.sha256(), link.expires(), link.appointment(), link.carrier(), appointment)
                                : link)
                        .toList());
    }

    /** The oldest gives way once there are too many. */
    public DriverLinks with(Link link) {
        return new DriverLinks(
                Collections.max(List.of(until, link.expires())),
                Stream.concat(Stream.of(link), links.stream()).limit(MOST).toList());
    }

    public Optional<Link> find(String sha256, Instant wall) {
        return links.stream()
                .filter(link -> link.sha256().equals(sha256) && wall.isBefore(link.expires()))
                .findFirst();
    }
}
