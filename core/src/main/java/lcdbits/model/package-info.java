/**
 * What every chip model provides, and the {@link lcdbits.model.UpdateRule} that says when its
 * picture counts. Nothing here knows a bus or a chip.
 */
package lcdbits.model;
