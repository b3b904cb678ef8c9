package lcdbits.capture;

/** The formats that can be read, by their names for {@code --from}. */
public enum Format {
  VCD,
  SR,
  DSL,
  SAL,
  SALEAE,
  KVDAT,
  CSV,
  SAMPLES,
  TEXT,
  BITS,
  HEX,
  JSON,
  BIN,
  SPI,
  I2C,
  C,
  DUMP;

  public boolean isBinary() {
    return this == SR
        || this == DSL
        || this == SAL
        || this == SALEAE
        || this == KVDAT
        || this == SAMPLES
        || this == BIN;
  }
}
