package crossdock.internal.files.edi;

/** Whom goods are for. Any of the texts may be empty. */
record Party(Segment source, Role role, String code, String name, String city) {
    /** Of several on one level, the later role here says better where the goods end up. */
    enum Role {
        /** Retailers name a store so on an order. For a whole shipment it is rather a head office. */
        BUYER,
        CONSIGNEE,
        SHIP_TO,
        MARKED_FOR;

        boolean isBefore(Role other) {
            return compareTo(other) < 0;
        }
    }

    Party in(String newCity) {
        return new Party(source, role, code, name, newCity);
    }

    /** What it goes by if no truck knows it. */
    String label() {
        return code.isEmpty() ? (name.isEmpty() ? city : name) : code;
    }
}
