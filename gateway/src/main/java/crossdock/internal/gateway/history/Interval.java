package crossdock.internal.gateway.history;

/** An estimate with the range that holds the true value. */
record Interval(double mean, double low, double high) {}
