 * The bus is ${bus}, at ${fastest}.
${#i2c}
 * The first byte of each transfer is the address and the write bit.
${/i2c}
