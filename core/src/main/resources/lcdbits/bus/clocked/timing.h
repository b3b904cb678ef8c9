${#serial}
 * SPI mode ${mode} (data is taken on the ${edge} edge), at ${fastest}.
${/serial}
${^serial}
 * Each pulse takes ${lanes} bits, the first on d0, on the ${edge} edge, at ${fastest}.
${/serial}
