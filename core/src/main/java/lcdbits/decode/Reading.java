package lcdbits.decode;

import lcdbits.glass.Picture;
import lcdbits.model.Outputs;
import lcdbits.text.Quantities;

/**
 * What the chips put on the glass.
 *
 * @param time of the edge that completed the picture, or {@link Quantities#NO_TIME}
 * @param repeat whether the glass showed this picture already
 */
public record Reading(Outputs outputs, Picture picture, long time, boolean repeat) {}
