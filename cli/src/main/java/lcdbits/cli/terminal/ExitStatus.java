package lcdbits.cli.terminal;

/** The exit statuses other than 0. */
public final class ExitStatus {
  public static final int BAD_INPUT = 1;
  public static final int BAD_USAGE = 2;
  public static final int BUS_FAULT = 3;

  private ExitStatus() {}
}
