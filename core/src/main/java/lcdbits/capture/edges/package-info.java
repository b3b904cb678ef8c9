/** What the formats share that store each channel apart, as the times of its edges. */
package lcdbits.capture.edges;
