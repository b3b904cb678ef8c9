package lcdbits.bus;

/**
 * The data of one select period or burst, as it was clocked in.
 *
 * @param tag the route, where the wires can tell several apart; else empty
 * @param bits zeros and ones
 * @param more whether another burst followed before the bus came to rest
 */
public record CapturedBurst(String tag, String bits, boolean more) {}
