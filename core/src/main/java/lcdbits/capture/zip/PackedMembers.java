package lcdbits.capture.zip;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * The members of an archive as they are packed, which {@link ZipFile} does not give. They are found
 * by walking from one local header to the next, so an archive in another order has only some.
 */
final class PackedMembers {
  private static final int SIGNATURE = 0x04034B50;
  private static final int HEADER = 30;

  /** The sizes that the descriptor after a member may have. */
  private static final int[] DESCRIPTORS = {0, 16, 12, 24, 20};

  private final Path file;
  private final Map<String, Long> starts = new HashMap<>();

  PackedMembers(Path file, ZipFile zip) throws IOException {
    this.file = file;
    try (FileChannel channel = FileChannel.open(file)) {
      ByteBuffer bytes = ByteBuffer.allocate(24 + HEADER).order(ByteOrder.LITTLE_ENDIAN);
      long end = 0;
      for (ZipEntry entry : Collections.list(zip.entries())) {
        channel.read(bytes.clear(), end);
        int header = findHeader(bytes, entry.getName().length());
        if (header < 0) {
          return;
        }
        long start =
            end + header + HEADER + bytes.getChar(header + 26) + bytes.getChar(header + 28);
        starts.put(entry.getName(), start);
        end = start + Math.min(Math.max(0, entry.getCompressedSize()), channel.size());
      }
    }
  }

  private static int findHeader(ByteBuffer bytes, int nameLength) {
    for (int at : DESCRIPTORS) {
      if (at + HEADER <= bytes.position()
          && bytes.getInt(at) == SIGNATURE
          && bytes.getChar(at + 26) == nameLength) {
        return at;
      }
    }
    return -1;
  }

  boolean has(ZipEntry entry) {
    return entry.getMethod() == ZipEntry.DEFLATED && starts.containsKey(entry.getName());
  }

  /** The file from where a member's deflate stream begins. */
  InputStream open(ZipEntry entry) throws IOException {
    return Channels.newInputStream(
        FileChannel.open(file).position(Objects.requireNonNull(starts.get(entry.getName()))));
  }
}
