package dev.crcsmith.nrf24.radio;

import dev.crcsmith.nrf24.EsbFormat;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/**
 * An ordinary receiver, told that addresses are shorter, and that frames are 32 bytes with no CRC.
 */
final class RadioSniffer implements Sniffer {
  private final Nrf24 radio;
  private final Wiring.Clock clock;
  private final Network network;
  private final Instant start = Instant.now();
  private final long startNanos;

  private RadioSniffer(Nrf24 radio, Wiring.Clock clock, Network network) {
    this.radio = radio;
    this.clock = clock;
    this.network = network;
    startNanos = clock.nanos();
  }

  static Sniffer open(Wiring wiring, Network network) throws IOException, InterruptedException {
    EsbFormat blind = EsbFormat.legacy(network.prefix().width(), 0, EsbFormat.MAX_PAYLOAD);
    Nrf24 radio =
        Nrf24.open(
            wiring,
            RadioConfig.builder()
                .channel(network.channel())
                .rate(network.rate())
                .format(blind)
                .autoAck(false)
                .build());
    try {
      radio.listen(network.prefix());
    } catch (IOException | InterruptedException failure) {
      try (radio) {
        throw failure;
      }
    }
    return new RadioSniffer(radio, wiring.clock(), network);
  }

  @Override
  public Optional<Sighting> next(Duration timeout) throws IOException, InterruptedException {
    return radio
        .receive(timeout)
        .map(
            message -> {
              byte[] prefix = network.prefix().bytes();
              byte[] bits =
                  ByteBuffer.allocate(prefix.length + EsbFormat.MAX_PAYLOAD)
                      .put(prefix)
                      .put(message.payload())
                      .array();
              return new Sighting(
                  start.plusNanos(clock.nanos() - startNanos), bits, network.format(), 0);
            });
  }

  @Override
  public void close() throws IOException {
    radio.close();
  }
}
