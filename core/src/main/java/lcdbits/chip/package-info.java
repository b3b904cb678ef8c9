/**
 * What every family of chips provides. A {@link lcdbits.chip.Family} connects chips into a {@link
 * lcdbits.chip.Chain}, which has the facts, an {@link lcdbits.chip.Encoder} and a pin-level {@link
 * lcdbits.model.Model}. The encoder and the model share no logic, so a round trip proves something.
 */
package lcdbits.chip;
