/**
 * Works out a board's wiring from what its glass showed. An element's history over the readings
 * must be that of its output, so the outputs with that history are its candidates.
 */
package lcdbits.learn;
