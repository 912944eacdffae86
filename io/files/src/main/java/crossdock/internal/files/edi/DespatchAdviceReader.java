package crossdock.internal.files.edi;

import crossdock.internal.json.Field;
import crossdock.internal.model.Limits;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads an EDIFACT DESADV, also in GS1's EANCOM form. */
final class DespatchAdviceReader {
    /** Data element 1225. */
    private static final Map<String, Notice.Purpose> PURPOSES = Map.of(
            "", Notice.Purpose.ORIGINAL,
            "9", Notice.Purpose.ORIGINAL,
            "6", Notice.Purpose.ORIGINAL,
            "42", Notice.Purpose.COPY,
            "7", Notice.Purpose.COPY,
            "31", Notice.Purpose.COPY,
            "4", Notice.Purpose.REPLACEMENT,
            "5", Notice.Purpose.REPLACEMENT,
            "1", Notice.Purpose.CANCELLATION,
            "3", Notice.Purpose.CANCELLATION);

    private static final Map<String, Party.Role> ROLES = Map.of(
            "BY", Party.Role.BUYER,
            "CN", Party.Role.CONSIGNEE,
            "DP", Party.Role.SHIP_TO,
            "ST", Party.Role.SHIP_TO,
            "UC", Party.Role.MARKED_FOR,
            "UD", Party.Role.MARKED_FOR);

    /** Estimated, expected, scheduled, promised, requested, earliest and latest delivery. */
    private static final List<String> ARRIVALS = List.of("132", "17", "191", "76", "358", "69", "2", "64", "359", "63");

    /** Transport document, bills of lading, consignment note, and the conveyance's, carrier's, shipment's and delivery's number. */
    private static final Set<String> TRANSPORT = Set.of("AAS", "BM", "MB", "CMR", "CRN", "CN", "SRN", "DQ");

    /** GS1's codes, those of UN/ECE Recommendation 21 for pallets and roll cages, and plain words. */
    private static final Pattern PALLET =
            Pattern.compile("0?[89]|20[0-6]|21[0-2]|8A|A[FGH]|CW|O[13-9A-DG-JLMN]|P[BDEX]|PLT|EUR|.*PAL(L?ET.*)?");

    private final Notice notice;
    private final Set<String> palletCodes;
    private final Map<String, Level> levels = new HashMap<>();

    /** The last CPS, and the last of it or its lines. */
    private Level packing;

    private Level level;
    private @Nullable Level share;
    private @Nullable Segment packages;
    private boolean inTransport;

    private DespatchAdviceReader(Notice notice, Set<String> palletCodes) {
        this.notice = notice;
        this.palletCodes = palletCodes;
        packing = notice.contents;
        level = packing;
    }

    static Notice read(Message message, Segment bgm, Set<String> palletCodes) {
        Notice.Purpose purpose = PURPOSES.get(Segment.unpadded(bgm.get(3)));
        if (purpose == null) {
            throw bgm.fault(
                    3,
                    ElementFault.Kind.CODE,
                    Field.quoted(bgm.get(3)) + " is not an original (9), a replacement (5) or a cancellation (1)");
        }
        DespatchAdviceReader reader = new DespatchAdviceReader(new Notice(message, bgm, purpose), palletCodes);
        message.body().forEach(reader::take);
        liftTotal(reader.notice.contents);
        return reader.notice;
    }

    /** Some senders name no parents. A first CPS that has only the sum of the others is the consignment. */
    private static void liftTotal(Level top) {
        List<Level> parts = top.parts;
        if (parts.size() < 2) {
            return;
        }
        Level first = parts.get(0);
        long others = parts.stream().skip(1).mapToLong(part -> part.pallets).sum();
        boolean bare = first.parts.isEmpty() && first.labels.isEmpty() && first.shipTo == null;
        if (bare
                && first.pallets == others
                && (others > 1 || !parts.get(1).labels.isEmpty())) {
            parts.remove(0);
        }
    }

    private void take(Segment segment) {
        switch (segment.tag()) {
            case "CPS" -> begin(segment);
            case "PAC" -> packages(segment);
            case "GIN" -> labels(segment);
            case "LIN" -> {
                level = packing.add(segment, false);
                share = null;
                packages = null;
            }
            case "QTY" -> quantity(segment);
            case "NAD" -> party(segment);
            case "LOC" -> location(segment);
            case "DTM" -> time(segment);
            case "RFF" -> reference(segment.code(1), segment.get(1, 2));
            case "TDT" -> transport(segment);
            case "EQD" -> {
                if (segment.code(1).matches("TE|CN|SW")) {
                    Notice.add(notice.trailers, segment.get(2));
                }
            }
            default -> {}
        }
    }

    private void begin(Segment segment) {
        String parentId = Segment.unpadded(segment.get(2));
        Level parent = parentId.matches("0?") ? notice.contents : levels.get(parentId);
        if (parent == null) {
            throw segment.fault(
                    2, ElementFault.Kind.CODE, "no CPS before this one has the number " + Field.quoted(parentId));
        }
        packing = parent.add(segment, false);
        levels.put(Segment.unpadded(segment.get(1)), packing);
        level = packing;
        share = null;
        packages = null;
    }

    private boolean arePallets(Segment pac) {
        return palletCodes.contains(pac.code(3))
                || PALLET.matcher(pac.code(3)).matches()
                || (pac.get(3).isEmpty()
                        && PALLET.matcher(pac.get(3, 4).toUpperCase(Locale.ROOT))
                                .matches());
    }

    private void packages(Segment segment) {
        packages = segment;
        if (arePallets(segment)) {
            packing.pallets += segment.get(1).isEmpty() ? 1 : segment.count(1, Limits.UNITS);
        } else {
            packing.addQuantity(segment.get(1), false);
        }
    }

    /** A package of no stated type that has an SSCC may well be a pallet. */
    private void labels(Segment segment) {
        if (packages == null || !segment.code(1).matches("BJ|AW")) {
            return;
        }
        boolean sure = arePallets(packages);
        if (sure || (packages.get(3).isEmpty() && packages.get(3, 4).isEmpty())) {
            for (int position = 2; position <= 6; position++) {
                packing.label(segment.get(position));
            }
            packing.pallets = Math.max(packing.pallets, sure ? packing.labels.size() : 0);
            packing.impliedPallets = Math.max(packing.labels.size(), packing.pieces);
        }
    }

    /** The despatched quantity of a line, or after a LOC the part of it that is for that place. */
    private void quantity(Segment segment) {
        boolean inPallets = segment.get(1, 3).matches("PF|X?PX|PAL|PLT");
        if (level.start.tag().equals("LIN") && segment.get(1).matches(share == null ? "12" : "1[12]")) {
            (share == null ? level : share).addQuantity(segment.get(1, 2), inPallets);
        }
    }

    private void party(Segment segment) {
        String name = segment.get(4).isEmpty() ? segment.get(3) : segment.get(4);
        Party.Role role = ROLES.get(segment.code(1));
        inTransport = false;
        if (role != null) {
            level.sendTo(new Party(segment, role, segment.get(2), name, segment.get(6)));
        } else if (segment.code(1).matches("CA|FW") && notice.carrier.isEmpty()) {
            notice.carrier = name.isEmpty() ? segment.get(2) : name;
        }
    }

    /** A place of delivery or of destination. In the heading it is a gate or a port more often than a party is. */
    private void location(Segment segment) {
        if (!segment.get(1).matches("[78]") || (inTransport && level.whole)) {
            return;
        }
        Party.Role role = level.whole ? Party.Role.BUYER : Party.Role.SHIP_TO;
        Party place = new Party(segment, role, segment.get(2), segment.get(2, 4), "");
        if (level.start.tag().equals("LIN")) {
            share = level.add(segment, false);
            share.sendTo(place);
        } else {
            level.sendTo(place);
        }
    }

    private void time(Segment segment) {
        int rank = ARRIVALS.indexOf(segment.get(1));
        if (rank >= 0 && !segment.get(1, 2).isEmpty() && notice.purpose != Notice.Purpose.CANCELLATION) {
            notice.addTime(rank + (level.whole ? 0 : ARRIVALS.size()), DateFormats.read(segment));
        }
    }

    private void reference(String qualifier, String number) {
        if (qualifier.equals("ON")) {
            Notice.add(notice.orders, number);
        } else if (qualifier.matches("ACW|AAK")) {
            Notice.add(notice.earlier, number);
        } else if (TRANSPORT.contains(qualifier) && level.whole) {
            Notice.add(notice.references, number);
        }
    }

    private void transport(Segment segment) {
        inTransport = true;
        String carrier = segment.get(5, 4).isEmpty() ? segment.get(5) : segment.get(5, 4);
        notice.carrier = carrier.isEmpty() ? notice.carrier : carrier;
        Notice.add(notice.references, segment.get(2));
        Notice.add(notice.trailers, segment.get(8).isEmpty() ? segment.get(8, 4) : segment.get(8));
    }
}
