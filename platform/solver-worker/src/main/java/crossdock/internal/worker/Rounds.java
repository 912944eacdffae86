package crossdock.internal.worker;

/** The live sites' requests in this service, which all other work gives way to. */
public interface Rounds {
    boolean areUnderWay();
}
