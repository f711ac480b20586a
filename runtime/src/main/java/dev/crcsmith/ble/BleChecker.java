package dev.crcsmith.ble;

import dev.crcsmith.capture.Packet;
import dev.crcsmith.capture.Status;

/**
 * Checks a sniffer's packets in order, following up to 4096 connections at once. It learns each
 * CRCInit from the connection's request. If that was missed, it runs the CRC backwards, and trusts
 * the result once three different packets agree; until then they are unchecked. Not thread-safe.
 */
public final class BleChecker {
  private final Connections connections = new Connections();

  /** Starts with no connection known. */
  public BleChecker() {}

  /** Whether packets of this link type can be checked: 192, 251, 256 and 272. */
  public static boolean holdsPackets(int linkType) {
    return PseudoHeaders.LINK_TYPES.contains(linkType);
  }

  /** Checks an access address, PDU and CRC that are not whitened. */
  public BleResult check(byte[] bytes) {
    return BleResult.of(bytes, connections);
  }

  /** Checks a capture's packet. One that holds no link-layer packet is unchecked. */
  public BleResult check(Packet packet) {
    if (!packet.isWhole()) {
      return BleResult.unreadable(
          Status.UNCHECKED, "the capture kept only the start of the packet");
    }
    PseudoHeaders.Content content = PseudoHeaders.strip(packet.linkType(), packet.data());
    if (!content.problem.isEmpty()) {
      return BleResult.unreadable(Status.UNCHECKED, content.problem);
    }
    BleResult result = check(content.bytes);
    return content.decrypted && result.status() == Status.BAD
        ? result.with(Status.UNCHECKED, "the sniffer decrypted the payload and kept the old CRC")
        : result;
  }
}
