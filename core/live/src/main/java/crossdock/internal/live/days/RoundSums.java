package crossdock.internal.live.days;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import crossdock.internal.live.messages.Comparison;
import crossdock.internal.model.Cost;
import crossdock.internal.model.Figures;
import crossdock.internal.model.Strategy;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Rounds, added up.
 *
 * @param ties like the paths' wins, of the rounds in which both answered
 * @param pairs the rounds whose costs compare: both paths answered, unhurried and with the same overrun
 * @param hurried the rounds in which both answered, and one with too little search. Stored sums may lack it
 */
public record RoundSums(
        long rounds,
        long ties,
        long standIns,
        long pairs,
        Path integrated,
        Path sequential,
        @Nullable Long hurried) {
    public static final RoundSums NONE = new RoundSums(0, 0, 0, 0, Path.NONE, Path.NONE, 0L);

    public RoundSums {
        hurried = requireNonNullElse(hurried, 0L);
    }

    /** One path's side. Its cost, figures and time are sums over the pairs. */
    public record Path(long wins, long missed, Cost cost, Figures figures, Duration solveTime) {
        static final Path NONE = new Path(0, 0, Cost.ZERO, Figures.NONE, Duration.ZERO);

        private static Path of(Comparison round, Strategy path, Comparison.Winner asWinner) {
            Comparison.Result result = round.result(path);
            long wins = count(round.bothAnswered() && round.winner() == asWinner);
            return result == null || round.saving() == null
                    ? new Path(wins, count(result == null), Cost.ZERO, Figures.NONE, Duration.ZERO)
                    : new Path(wins, 0, result.cost(), requireNonNull(result.figures()), result.solveTime());
        }

        private Path plus(Path other) {
            return new Path(
                    wins + other.wins,
                    missed + other.missed,
                    cost.plus(other.cost),
                    figures.plus(other.figures),
                    solveTime.plus(other.solveTime));
        }
    }

    public static RoundSums of(Comparison round) {
        return new RoundSums(
                1,
                count(round.winner() == Comparison.Winner.TIE),
                count(round.hadStandIn()),
                count(round.saving() != null),
                Path.of(round, Strategy.INTEGRATED, Comparison.Winner.INTEGRATED),
                Path.of(round, Strategy.SEQUENTIAL, Comparison.Winner.SEQUENTIAL),
                count(round.hurried()));
    }

    public Path of(Strategy path) {
        return path == Strategy.INTEGRATED ? integrated : sequential;
    }

    public RoundSums plus(RoundSums other) {
        return new RoundSums(
                rounds + other.rounds,
                ties + other.ties,
                standIns + other.standIns,
                pairs + other.pairs,
                integrated.plus(other.integrated),
                sequential.plus(other.sequential),
                requireNonNull(hurried) + requireNonNull(other.hurried));
    }

    private static long count(boolean happened) {
        return happened ? 1 : 0;
    }
}
