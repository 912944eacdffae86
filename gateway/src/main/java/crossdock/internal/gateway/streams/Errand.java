package crossdock.internal.gateway.streams;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.apache.kafka.streams.processor.Cancellable;
import org.apache.kafka.streams.processor.PunctuationType;
import org.apache.kafka.streams.processor.api.ProcessingContext;
import org.jspecify.annotations.Nullable;

/** Work that the stream thread takes up between records until it is done. It has no standing schedule, since each punctuation asks for a commit. */
final class Errand {
    private final Duration every;
    private final BooleanSupplier attempt;
    private @Nullable Cancellable schedule;

    /** @param attempt returns whether the work is done */
    Errand(Duration every, BooleanSupplier attempt) {
        this.every = every;
        this.attempt = attempt;
    }

    /** One that is first tried before the thread waits for more records. */
    static Errand urgent(BooleanSupplier attempt) {
        return new Errand(Duration.ofMillis(1), attempt);
    }

    void start(ProcessingContext context) {
        if (schedule == null) {
            schedule = context.schedule(every, PunctuationType.WALL_CLOCK_TIME, millis -> {
                if (attempt.getAsBoolean()) {
                    stop();
                }
            });
        }
    }

    void stop() {
        if (schedule != null) {
            schedule.cancel();
            schedule = null;
        }
    }
}
