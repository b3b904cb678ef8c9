package lcdbits.render;

/**
 * What character art may use.
 *
 * @param unicode false for plain 7-bit characters
 * @param columns the width to wrap at
 */
public record ArtStyle(boolean unicode, int columns, AnsiPalette palette) {}
