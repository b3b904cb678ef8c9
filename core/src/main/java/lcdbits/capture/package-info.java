/**
 * What every input provides. Each kind of file has a package of its own. Readers stream, and know
 * nothing of chips.
 */
package lcdbits.capture;
