/** Text as people write it and read it: encodings, lines, quantities, and errors with a place. */
package lcdbits.text;
