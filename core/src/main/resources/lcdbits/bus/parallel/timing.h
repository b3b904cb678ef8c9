 * Data is taken as E falls, at ${fastest}.
${#nibbles}
 * Each byte is two pulses on D4 to D7, its high nibble first.
${/nibbles}
