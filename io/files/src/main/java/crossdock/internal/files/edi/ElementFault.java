package crossdock.internal.files.edi;

import java.util.Locale;

/** An element that cannot be used, with what an acknowledgement has to say of it. */
final class ElementFault extends RuntimeException {
    /** With their codes in X12 element 723. */
    enum Kind {
        MISSING(1),
        TOO_LONG(5),
        CHARACTER(6),
        CODE(7),
        DATE(8),
        TIME(9);

        final int code;

        Kind(int code) {
            this.code = code;
        }
    }

    final transient Segment segment;
    final int position;
    final Kind kind;

    ElementFault(Segment segment, int position, Kind kind, String cause) {
        super(
                String.format(Locale.ROOT, "segment %d, %s-%02d: %s", segment.number(), segment.tag(), position, cause),
                null,
                false,
                false);
        this.segment = segment;
        this.position = position;
        this.kind = kind;
    }
}
