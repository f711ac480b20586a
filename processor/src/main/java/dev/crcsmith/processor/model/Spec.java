package dev.crcsmith.processor.model;

import dev.crcsmith.Crc;

/**
 * A valid declaration: everything about the class to write but its name and place.
 *
 * @param tailBits 0 for no tail-bit methods
 * @param lowByteFirst the order of the CRC's bytes after a message
 */
public record Spec(
    Model model, Bytes prefix, int tailBits, boolean lowByteFirst, Crc.Strategy strategy) {

  /** The unreflected register once it has read the prefix. */
  public long start() {
    return model.advance(model.init(), prefix);
  }
}
