 * There is no chip: each bit is the level of one pin.
