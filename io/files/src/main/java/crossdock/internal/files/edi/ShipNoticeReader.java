package crossdock.internal.files.edi;

import crossdock.internal.json.Field;
import crossdock.internal.model.Limits;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads an X12 856. */
final class ShipNoticeReader {
    /** Data element 353. */
    private static final Map<String, Notice.Purpose> PURPOSES = Map.of(
            "00", Notice.Purpose.ORIGINAL,
            "14", Notice.Purpose.ORIGINAL,
            "06", Notice.Purpose.ORIGINAL,
            "07", Notice.Purpose.COPY,
            "04", Notice.Purpose.REPLACEMENT,
            "05", Notice.Purpose.REPLACEMENT,
            "18", Notice.Purpose.REPLACEMENT,
            "01", Notice.Purpose.CANCELLATION,
            "03", Notice.Purpose.CANCELLATION);

    private static final Map<String, Party.Role> ROLES = Map.of(
            "BY", Party.Role.BUYER,
            "CN", Party.Role.CONSIGNEE,
            "ST", Party.Role.SHIP_TO,
            "SN", Party.Role.MARKED_FOR,
            "Z7", Party.Role.MARKED_FOR,
            "MA", Party.Role.MARKED_FOR,
            "UC", Party.Role.MARKED_FOR);

    /** Estimated, scheduled, promised and requested delivery. */
    private static final List<String> ARRIVALS = List.of("017", "371", "067", "069", "002", "074", "996");

    /** Appointment, load, master and own bill of lading, the carrier's and the shipper's number. */
    private static final Set<String> TRANSPORT = Set.of("AO", "LO", "MB", "BM", "CN", "SI");

    private static final Set<String> PALLETS = Set.of("PLT", "PAL", "SKD", "SLP");
    private static final String PALLET_UNIT = "PL";

    /** Shipment, order, tare, pack and item, from the outside in. */
    private static final List<String> NESTING = List.of("S", "O", "T", "P", "I");

    private final Notice notice;
    private final Set<String> palletCodes;
    private final Map<String, Level> levels = new HashMap<>();
    private final Deque<Level> open = new ArrayDeque<>();
    private Level level;
    private boolean counted;
    private @Nullable Party party;

    private ShipNoticeReader(Notice notice, Set<String> palletCodes) {
        this.notice = notice;
        this.palletCodes = palletCodes;
        level = notice.contents;
    }

    static Notice read(Message message, Segment bsn, Set<String> palletCodes) {
        Notice.Purpose purpose = PURPOSES.get(bsn.get(1));
        if (purpose == null) {
            throw bsn.fault(
                    1,
                    ElementFault.Kind.CODE,
                    Field.quoted(bsn.get(1)) + " is not an original (00), a replacement (05) or a cancellation (01)");
        }
        ShipNoticeReader reader = new ShipNoticeReader(new Notice(message, bsn, purpose), palletCodes);
        message.body().forEach(reader::take);
        return reader.notice;
    }

    private void take(Segment segment) {
        switch (segment.tag()) {
            case "HL" -> begin(segment);
            case "TD1" -> packages(segment);
            case "PAL" -> level.pallets = Math.max(level.pallets, kindOf(level).equals("P") ? 1 : 0);
            case "MAN" -> level.label(segment.get(2));
            case "SN1" -> quantity(segment);
            case "SDQ" -> shares(segment);
            case "N1" -> party(segment);
            case "N4" -> {
                if (party != null) {
                    level.sendTo(party.in(segment.get(1)));
                }
            }
            case "DTM" -> time(segment);
            case "REF" -> {
                if (TRANSPORT.contains(segment.code(1))) {
                    Notice.add(notice.references, segment.get(2));
                }
            }
            case "PRF" -> Notice.add(notice.orders, segment.get(1));
            case "TD3" -> Notice.add(notice.trailers, segment.get(3));
            case "TD5" -> notice.carrier = notice.carrier.isEmpty() ? segment.get(3) : notice.carrier;
            default -> {}
        }
    }

    private static String kindOf(Level level) {
        return level.start.tag().equals("HL") ? level.start.code(3) : "";
    }

    private void begin(Segment segment) {
        String kind = segment.code(3);
        String parentId = Segment.unpadded(segment.get(2));
        Level parent = levels.get(parentId);
        while (!open.isEmpty() && NESTING.indexOf(kindOf(open.peek())) >= NESTING.indexOf(kind)) {
            open.pop();
        }
        if (parent == null) {
            if (!parentId.matches("0?") && !kind.equals("S")) {
                throw segment.fault(
                        2, ElementFault.Kind.CODE, "no HL before this one has the number " + Field.quoted(parentId));
            }
            parent = open.isEmpty() ? notice.contents : open.peek();
        }
        level = parent.add(segment, kind.equals("S"));
        level.pallets = kind.equals("T") || palletCodes.contains(kind) ? 1 : 0;
        level.pieces = kind.equals("P") ? 1 : 0;
        if (!segment.get(1).isEmpty()) {
            levels.put(Segment.unpadded(segment.get(1)), level);
        }
        if (NESTING.contains(kind)) {
            open.push(level);
        }
        counted = false;
        party = null;
    }

    /** The code's first three letters say the form, and any digits the material. */
    private void packages(Segment segment) {
        String code = segment.code(1);
        String form = code.substring(0, Math.min(3, code.length()));
        if (PALLETS.contains(form) || palletCodes.contains(form) || palletCodes.contains(code)) {
            boolean single = segment.get(2).isEmpty() && kindOf(level).matches("[TP]");
            level.pallets = (counted ? level.pallets : 0) + (single ? 1 : segment.count(2, Limits.UNITS));
            counted = true;
        } else {
            level.addQuantity(segment.get(2), false);
        }
    }

    private void quantity(Segment segment) {
        if (kindOf(level).equals("I")) {
            level.addQuantity(segment.get(2), segment.code(3).equals(PALLET_UNIT));
        }
    }

    /** Pairs of a store and its quantity. */
    private void shares(Segment segment) {
        for (int position = 3; position < 23 && !segment.get(position).isEmpty(); position += 2) {
            Level share = level.add(segment, false);
            share.sendTo(new Party(segment, Party.Role.MARKED_FOR, segment.get(position), "", ""));
            share.addQuantity(segment.get(position + 1), segment.code(1).equals(PALLET_UNIT));
        }
    }

    private void party(Segment segment) {
        Party.Role role = ROLES.get(segment.code(1));
        party = role == null ? null : new Party(segment, role, segment.get(4), segment.get(2), "");
        if (party != null) {
            level.sendTo(party);
        } else if (segment.code(1).equals("CA")) {
            notice.carrier = segment.get(2).isEmpty() ? segment.get(4) : segment.get(2);
        }
    }

    /** The date stands in DTM-02, or with its format in DTM-06. */
    private void time(Segment segment) {
        int rank = ARRIVALS.indexOf(segment.get(1));
        String formatted = segment.get(6);
        if (rank < 0 || notice.purpose == Notice.Purpose.CANCELLATION) {
            return;
        }
        // What an order says of its own delivery may be at the store, so the shipment's word comes first.
        rank += level.whole ? 0 : ARRIVALS.size();
        if (!segment.get(2).isEmpty()) {
            notice.addTime(rank, TimeCodes.read(segment, 2));
        } else if (!formatted.isEmpty()) {
            String first = formatted.split("-", -1)[0];
            int cut = Math.min(8, first.length());
            StatedTime day = StatedTime.onDay(segment, 6, first.substring(0, cut));
            notice.addTime(
                    rank,
                    cut == first.length()
                            ? day
                            : day.at(6, first.substring(cut)).in(TimeCodes.zone(segment, 4)));
        }
    }
}
