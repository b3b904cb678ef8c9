package lcdbits.cli.option;

import org.jspecify.annotations.Nullable;

/** One flag's value, once the command line has been parsed. */
public final class Flag<T> {
  private @Nullable T value;

  public void set(@Nullable T given) {
    value = given;
  }

  public boolean given() {
    return value != null;
  }

  public @Nullable T get() {
    return value;
  }

  public T or(T absent) {
    return value != null ? value : absent;
  }
}
