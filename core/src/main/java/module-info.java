import org.jspecify.annotations.NullMarked;

/** Only {@link lcdbits.Lcd} is for other programs. The other packages may change in any release. */
@NullMarked
@SuppressWarnings("requires-automatic") // tomlj's manifest fixes its module's name
module lcdbits.core {
  requires com.fasterxml.jackson.core;
  requires java.desktop;
  requires org.tomlj;
  requires static com.samskivert.jmustache; // only for generated C, which Lcd does not offer
  requires static org.jspecify;

  exports lcdbits;
}
