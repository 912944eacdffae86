package crossdock.internal.model;

/**
 * How late a truck tends to be.
 *
 * @param percent of its visits, those on which it is late
 * @param minutes by how much it is then late, on average
 */
public record Lateness(int percent, int minutes) {}
