package crossdock.internal.model;

import java.util.List;

/** What a plan is charged for. JSON and tables list the parts in this order, so a new one goes last. */
public enum CostPart {
    TRAVEL,
    STORAGE,
    DELAY,
    MISSED,
    CHANGE,
    DETENTION,
    LABOUR,
    OVERFLOW,
    SHUNT;

    public static final List<CostPart> ALL = List.of(values());

    /** The part's name in a sentence. */
    public String label() {
        return switch (this) {
            case MISSED -> "missed loads";
            case LABOUR -> "extra labour";
            case OVERFLOW -> "floor overflow";
            case SHUNT -> "shunts";
            default -> Words.of(this);
        };
    }

    /** The part's name at the head of a column. */
    public String heading() {
        return name().charAt(0) + Words.of(this).substring(1);
    }

    /** Whether every site has a price for it. A table for people shows the other parts only where they are not zero. */
    public boolean isAlwaysPriced() {
        return this == TRAVEL || this == STORAGE || this == DELAY;
    }

    /** Whether other doors at the same times can alter it. The first sequential stage settles all other parts. */
    public boolean dependsOnDoors() {
        return this == TRAVEL || this == CHANGE || this == SHUNT;
    }
}
