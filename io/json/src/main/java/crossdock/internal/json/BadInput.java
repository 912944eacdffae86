package crossdock.internal.json;

import java.util.List;

/** Input that cannot be used, with the place and the cause of each fault. */
public final class BadInput extends RuntimeException {
    private final List<String> faults;

    public BadInput(List<String> faults) {
        super(String.join("; ", faults), null, false, false);
        this.faults = List.copyOf(faults);
    }

    public BadInput(String fault) {
        this(List.of(fault));
    }

    public List<String> faults() {
        return faults;
    }

    /** The same faults, each named as lying in this larger place. */
    public BadInput within(String place) {
        return new BadInput(faults.stream().map(fault -> place + ": " + fault).toList());
    }
}
