/**
 * What every kind of bus provides. A {@link lcdbits.bus.Bus} turns level changes into the events
 * that a model hears, and transfers into level changes. Each kind has a package of its own.
 */
package lcdbits.bus;
