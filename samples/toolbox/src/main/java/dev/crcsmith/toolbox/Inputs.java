package dev.crcsmith.toolbox;

import dev.crcsmith.capture.CaptureException;
import dev.crcsmith.capture.CaptureReader;
import dev.crcsmith.capture.HexReader;
import dev.crcsmith.capture.Packet;
import dev.crcsmith.processor.model.Text;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.function.IntPredicate;

/** Walks a file of frames, and names the file in whatever goes wrong. */
final class Inputs {
  /** Takes one item. */
  interface Sink<T> {
    void accept(T item) throws IOException;
  }

  private Inputs() {}

  static String name(String file) {
    return file.equals("-") ? "standard input" : file;
  }

  /**
   * Gives each packet of a capture.
   *
   * @param wanted the link types that make sense; a capture with only others is refused at its end
   */
  static void packets(
      String file, InputStream in, IntPredicate wanted, String protocol, Sink<Packet> sink)
      throws IOException {
    int stranger = -1;
    boolean anyWanted = false;
    try {
      CaptureReader reader = new CaptureReader(in);
      for (Optional<Packet> packet = reader.next(); packet.isPresent(); packet = reader.next()) {
        stranger = packet.get().linkType();
        anyWanted |= wanted.test(stranger);
        sink.accept(packet.get());
      }
    } catch (CaptureException e) {
      throw new IOException(name(file) + " " + e.getMessage(), e);
    }
    if (stranger >= 0 && !anyWanted) {
      throw new IOException(
          name(file) + " holds no " + protocol + " traffic: its link type is " + stranger);
    }
  }

  /** Gives each frame of a hex text, which must have one. */
  static void hexLines(String file, InputStream in, Console console, Sink<byte[]> sink)
      throws IOException {
    HexReader reader = new HexReader(in);
    try {
      Optional<byte[]> frame = reader.next();
      if (frame.isEmpty()) {
        throw new IOException(name(file) + " holds no frames: give one on each line, in hex");
      }
      reader.title().ifPresent(title -> console.note("passed over the title " + Text.quote(title)));
      for (; frame.isPresent(); frame = reader.next()) {
        sink.accept(frame.get());
      }
    } catch (CaptureException | IllegalArgumentException e) {
      String line = e instanceof CaptureException ? "" : "line " + reader.line() + ": ";
      throw new IOException(name(file) + ", " + line + e.getMessage(), e);
    }
  }
}
