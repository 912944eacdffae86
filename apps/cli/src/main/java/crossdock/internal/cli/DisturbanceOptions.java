package crossdock.internal.cli;

import crossdock.internal.model.Limits;
import crossdock.internal.simulation.Disturbances;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How much goes wrong in a simulation. */
final class DisturbanceOptions {
    private static final Disturbances USUAL = Disturbances.USUAL;

    @Option(names = "--late", paramLabel = "PERCENT", description = "Trucks that come late. Default: 20.")
    private @Nullable Integer late;

    @Option(
            names = "--overstay",
            paramLabel = "PERCENT",
            description = "Trucks whose handling takes longer. Default: 10.")
    private @Nullable Integer overstay;

    @Option(names = "--no-show", paramLabel = "PERCENT", description = "Trucks that never come. Default: 2.")
    private @Nullable Integer noShow;

    @Option(names = "--door-failures", paramLabel = "N", description = "Doors that fail each day. Default: 1.")
    private @Nullable Integer doorFailures;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "Seeds the disturbances, and a generated hub. Default: 1.")
    private @Nullable Long seed;

    boolean areGiven() {
        return Stream.of(late, overstay, noShow, doorFailures, seed).anyMatch(Objects::nonNull);
    }

    Disturbances read() {
        return new Disturbances(
                BaseCommand.inRange("--late", Objects.requireNonNullElse(late, USUAL.latePercent()), 0, 100),
                BaseCommand.inRange(
                        "--overstay", Objects.requireNonNullElse(overstay, USUAL.overstayPercent()), 0, 100),
                BaseCommand.inRange("--no-show", Objects.requireNonNullElse(noShow, USUAL.noShowPercent()), 0, 100),
                BaseCommand.inRange(
                        "--door-failures",
                        Objects.requireNonNullElse(doorFailures, USUAL.doorFailuresPerDay()),
                        0,
                        Limits.DOORS),
                Objects.requireNonNullElse(seed, USUAL.seed()));
    }
}
