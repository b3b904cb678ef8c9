/** What crosses the wires: lines and their roles, transfers, and streams of level changes. */
package lcdbits.signal;
