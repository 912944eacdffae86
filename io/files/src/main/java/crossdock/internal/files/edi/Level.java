package crossdock.internal.files.edi;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A part of a notice's contents: the shipment, an order, a pallet, a carton or a line. Its reader fills it in. */
final class Level {
    private static final int DEEPEST = 32;
    private static final int SSCC_DIGITS = 18;

    final Segment start;
    final List<Level> parts = new ArrayList<>();

    /** The SSCCs of its own pallets. */
    final Set<String> labels = new LinkedHashSet<>();

    /** It stands for the whole shipment, whose ship-to may be this dock. */
    final boolean whole;

    /** With those of its parts. 0 if it does not say. */
    long pallets;

    /** What counts as its pallets only where no level above it counts any, such as a quantity in pallets. */
    long impliedPallets;

    /** Its cartons, or the quantity of a line. */
    long pieces;

    @Nullable
    Party shipTo;

    private final int depth;

    /** The top of a notice. */
    Level(Segment start) {
        this(start, true, 0);
    }

    private Level(Segment start, boolean whole, int depth) {
        this.start = start;
        this.whole = whole;
        this.depth = depth;
    }

    Level add(Segment partStart, boolean partIsWhole) {
        if (depth == DEEPEST) {
            throw partStart.fault(2, ElementFault.Kind.CODE, "levels lie more than " + DEEPEST + " deep");
        }
        Level part = new Level(partStart, partIsWhole, depth + 1);
        parts.add(part);
        return part;
    }

    void sendTo(Party party) {
        if (shipTo == null || !party.role().isBefore(shipTo.role())) {
            shipTo = party;
        }
    }

    /** An SSCC may follow its application identifier, 00. Other marks need not be unique, and are passed over. */
    void label(String mark) {
        if (mark.matches("(00)?\\d{18}")) {
            labels.add(mark.substring(mark.length() - SSCC_DIGITS));
        }
    }

    /** A quantity only shares pallets out, so one that cannot be read does no harm. */
    void addQuantity(String text, boolean inPallets) {
        long quantity = text.matches("\\d{1,9}([.,]\\d{0,9})?")
                ? (long) Math.ceil(Double.parseDouble(text.replace(',', '.')))
                : 0;
        pieces += quantity;
        impliedPallets += inPallets ? quantity : 0;
    }
}
