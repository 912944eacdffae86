package crossdock.internal.model;

import java.util.List;

/** What trucks share in a period apart from doors. A shortage of it has a price, and is never a refusal. */
public enum Resource {
    CREW(CostPart.LABOUR),
    FLOOR(CostPart.OVERFLOW);

    public static final List<Resource> ALL = List.of(values());

    private final CostPart part;

    Resource(CostPart part) {
        this.part = part;
    }

    /** What its shortage is charged as. */
    public CostPart part() {
        return part;
    }
}
