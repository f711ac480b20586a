package dev.crcsmith.ble;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;

/** Each connection's CRCInit: learnt from its request, or else agreed on by its packets. */
final class Connections implements BleResult.Inits {
  private static final int CONNECT_REQUEST = 5;
  private static final int REQUEST_BYTES = 34;

  /** Any one packet fits some CRCInit, and two could share a fault. */
  private static final int VOTES_NEEDED = 3;

  private static final int MOST_CONNECTIONS = 4096;
  private static final int MOST_CANDIDATES = 16;

  private final Map<Integer, Integer> known = recent(MOST_CONNECTIONS);

  /**
   * By access address and CRCInit, the CRCs of the packets that imply it. Kept apart from the known
   * connections, so that noise cannot push those out.
   */
  private final Map<Integer, Map<Integer, Set<Integer>>> votes = recent(MOST_CONNECTIONS);

  @Override
  public OptionalInt of(BlePacket packet, int crc) {
    int address = packet.accessAddress();
    if (address == BlePacket.ADVERTISING_ADDRESS) {
      followRequest(packet, crc);
      return OptionalInt.of(BlePacket.ADVERTISING_CRC_INIT);
    }
    Integer init = known.get(address);
    if (init != null && packet.crc(init) == crc) {
      votes.remove(address);
    } else if (crc != 0) {
      // Even a known address votes: a new connection may have taken it over unseen.
      int implied = packet.recoverCrcInit(crc);
      Set<Integer> voters =
          votes
              .computeIfAbsent(address, key -> recent(MOST_CANDIDATES))
              .computeIfAbsent(implied, key -> new HashSet<>());
      voters.add(crc);
      if (voters.size() == VOTES_NEEDED) {
        learn(address, implied);
        init = implied;
      }
    }
    return init == null ? OptionalInt.empty() : OptionalInt.of(init);
  }

  private void followRequest(BlePacket packet, int crc) {
    if (packet.header() instanceof Header.Advertising header && header.type() == CONNECT_REQUEST) {
      byte[] payload = packet.payload();
      if (payload.length == REQUEST_BYTES && packet.crc(BlePacket.ADVERTISING_CRC_INIT) == crc) {
        // Two device addresses come first.
        learn(
            ByteBuffer.wrap(payload).order(ByteOrder.LITTLE_ENDIAN).getInt(12),
            LinkCrc.read(payload, 16));
      }
    }
  }

  void learn(int address, int init) {
    known.put(address, init);
    votes.remove(address);
  }

  /** A map that forgets what was used longest ago. */
  private static <V> Map<Integer, V> recent(int capacity) {
    return new LinkedHashMap<>(4, 0.75f, true) {
      private static final long serialVersionUID = 1;

      @Override
      protected boolean removeEldestEntry(Map.Entry<Integer, V> eldest) {
        return size() > capacity;
      }
    };
  }
}
