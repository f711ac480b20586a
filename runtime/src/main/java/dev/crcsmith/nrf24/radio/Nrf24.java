package dev.crcsmith.nrf24.radio;

import static dev.crcsmith.nrf24.radio.RadioConfig.require;

import dev.crcsmith.nrf24.Address;
import dev.crcsmith.nrf24.EsbFormat;
import dev.crcsmith.nrf24.chip.Chip;
import dev.crcsmith.nrf24.chip.Register;
import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * A driver for the nRF24L01+. Every wait has a deadline and can be interrupted. For one thread at a
 * time.
 */
public final class Nrf24 implements Closeable {
  /** Added to a send's longest possible time, for a busy host. */
  private static final long SEND_MARGIN_NANOS = 100_000_000;

  /** How long the received power detector needs after settling. */
  private static final long DETECTOR_NANOS = 40_000;

  private final Bus bus;
  private final RadioConfig config;

  /** Messages taken from the chip so that a send's ACK payload is not mistaken for one. */
  private final Queue<Message> backlog = new ArrayDeque<>();

  private List<Address> pipes = List.of();
  private boolean closed;

  private Nrf24(Bus bus, RadioConfig config) {
    this.bus = bus;
    this.config = config;
  }

  /**
   * Tests the wiring, which sends one byte at the least power, and configures the chip. The radio
   * takes over the wiring, and closes it if this fails.
   *
   * @throws RadioException with what to check, if the chip is missing or miswired
   */
  public static Nrf24 open(Wiring wiring, RadioConfig config)
      throws IOException, InterruptedException {
    Nrf24 radio = new Nrf24(new Bus(wiring), config);
    try {
      SelfTest.start(radio.bus, config);
      return radio;
    } catch (IOException | InterruptedException | RuntimeException failure) {
      try (radio) {
        throw failure;
      }
    }
  }

  /**
   * Listens on up to six addresses, the pipes; with none, stops listening. From the third on, they
   * may differ from the second only in their last byte.
   */
  public void listen(Address... addresses) throws IOException, InterruptedException {
    require(addresses.length <= Chip.PIPES, "the chip has six pipes");
    require(
        Stream.of(addresses).distinct().count() == addresses.length,
        "each pipe needs an address of its own");
    for (int pipe = 0; pipe < addresses.length; pipe++) {
      requireWidth(addresses[pipe]);
      require(
          pipe < 2 || addresses[pipe].value() >>> 8 == addresses[1].value() >>> 8,
          "pipe " + pipe + " may differ from pipe 1 only in its last byte");
    }
    standBy();
    pipes = List.of(addresses);
    resume();
  }

  /** The next message, or empty if none comes in time. */
  public Optional<Message> receive(Duration timeout) throws IOException, InterruptedException {
    requireOpen();
    if (backlog.isEmpty() && pipes.isEmpty()) {
      throw new IllegalStateException("call listen first");
    }
    long start = bus.clock.nanos();
    long nanos = TimeUnit.NANOSECONDS.convert(timeout);
    while (backlog.isEmpty()) {
      // Cleared before the look at the FIFO, so that a later arrival lowers IRQ again.
      bus.write(Register.STATUS, Chip.INTERRUPTS);
      int status =
          bus.await(flags -> pipe(flags) != Chip.NO_PIPE, nanos - (bus.clock.nanos() - start));
      take(status).ifPresent(backlog::add);
      if (bus.clock.nanos() - start >= nanos) {
        break;
      }
    }
    return Optional.ofNullable(backlog.poll());
  }

  /**
   * Sends a message, and waits for its ACK if auto-ACK is on. A listening radio is deaf meanwhile,
   * and drops its queued ACK payloads.
   */
  public SendResult send(Address to, byte[] payload) throws IOException, InterruptedException {
    return transmit(to, payload, config.autoAck);
  }

  /** Sends a message once, and tells the receiver not to acknowledge it. */
  public void sendWithoutAck(Address to, byte[] payload) throws IOException, InterruptedException {
    transmit(to, payload, false);
  }

  /** Queues a payload for a pipe's next ACK. Returns false if three are waiting already. */
  public boolean queueAckPayload(int pipe, byte[] payload) throws IOException {
    requireOpen();
    require(pipe >= 0 && pipe < pipes.size(), "pipe " + pipe + " is not listening");
    require(
        payload.length > 0 && payload.length <= config.ackPayloadBytes,
        "ACK payloads are configured for up to "
            + config.ackPayloadBytes
            + " bytes, and cannot be empty");
    if ((bus.status() & Chip.TX_FULL) != 0) {
      return false;
    }
    bus.command(Chip.W_ACK_PAYLOAD | pipe, payload);
    return true;
  }

  /** For each of the 126 channels, in how many of the sweeps it had a signal above -64 dBm. */
  public int[] scan(int sweeps) throws IOException, InterruptedException {
    require(sweeps > 0, "sweeps must be at least 1");
    int[] counts = new int[Chip.CHANNELS];
    try {
      standBy();
      bus.write(Register.EN_RXADDR, 0);
      setMode(Chip.PRIM_RX);
      for (long look = 0; look < (long) sweeps * counts.length; look++) {
        int channel = (int) (look % counts.length);
        bus.write(Register.RF_CH, channel);
        bus.enable(true);
        bus.clock.sleep(Chip.SETTLING + DETECTOR_NANOS);
        counts[channel] += (int) bus.read(Register.RPD) & 1;
        bus.enable(false);
      }
    } finally {
      resume();
    }
    return counts;
  }

  /** Every register, with what its value means. */
  public String dump() throws IOException {
    requireOpen();
    return RegisterDump.of(bus);
  }

  /** Powers the chip down and closes the wiring. */
  @Override
  public void close() throws IOException {
    if (!closed) {
      closed = true;
      try (Wiring wiring = bus.wiring) {
        wiring.chipEnable().set(false);
        bus.write(Register.CONFIG, config.configBits());
      }
    }
  }

  private SendResult transmit(Address to, byte[] payload, boolean wantAck)
      throws IOException, InterruptedException {
    requireWidth(to);
    int most = config.format().payloadLength().orElse(EsbFormat.MAX_PAYLOAD);
    int least = config.isDynamic() ? 1 : most;
    require(
        payload.length >= least && payload.length <= most,
        "the payload has "
            + payload.length
            + " bytes, and must have "
            + (least == most ? "" : "1 to ")
            + most);
    requireOpen();
    try {
      standBy();
      for (int i = 0; i < Chip.FIFO_DEPTH; i++) {
        take(bus.status()).ifPresent(backlog::add);
      }
      return exchange(to, payload, wantAck);
    } finally {
      resume();
    }
  }

  private SendResult exchange(Address to, byte[] payload, boolean wantAck)
      throws IOException, InterruptedException {
    bus.flush();
    setMode(0);
    // The ACK comes back to the same address, and only pipe 0 hears it.
    bus.write(Register.TX_ADDR, to.value());
    bus.write(Register.RX_ADDR_P0, to.value());
    bus.write(Register.EN_RXADDR, 1);
    bus.command(wantAck || !config.autoAck ? Chip.W_TX_PAYLOAD : Chip.W_TX_PAYLOAD_NOACK, payload);
    long oneTry = config.frameNanos(payload.length) + 1000L * config.retryDelayMicros;
    try {
      bus.enable(true);
      int status =
          bus.await(
              flags -> (flags & (Chip.TX_DS | Chip.MAX_RT)) != 0,
              oneTry * (config.retries + 1) + SEND_MARGIN_NANOS);
      if ((status & (Chip.TX_DS | Chip.MAX_RT)) == 0) {
        throw new RadioException(
            "the chip did not finish sending. Check the CE wire and the 3.3 V supply.");
      }
      return new SendResult(
          wantAck && (status & Chip.TX_DS) != 0,
          (int) bus.read(Register.OBSERVE_TX) & 15,
          take(bus.status()));
    } finally {
      // MAX_RT leaves the payload queued, and blocks the chip until it is cleared.
      bus.enable(false);
      bus.flush();
    }
  }

  private Optional<Message> take(int status) throws IOException {
    if (pipe(status) == Chip.NO_PIPE) {
      return Optional.empty();
    }
    int length =
        config.isDynamic()
            ? bus.command(Chip.R_RX_PL_WID, (byte) 0)[1] & 0xFF
            : config.format().payloadLength().orElseThrow();
    if (length == 0 || length > EsbFormat.MAX_PAYLOAD) {
      // A corrupt length: the specification's only cure is to flush.
      bus.command(Chip.FLUSH_RX);
      return Optional.empty();
    }
    byte[] bytes = bus.command(Chip.R_RX_PAYLOAD, new byte[length]);
    return Optional.of(new Message(pipe(status), Arrays.copyOfRange(bytes, 1, bytes.length)));
  }

  /** Registers may be written only in standby, so an ACK under way is let finish. */
  private void standBy() throws IOException, InterruptedException {
    requireOpen();
    bus.enable(false);
    if (!pipes.isEmpty()) {
      bus.clock.sleep(config.frameNanos(config.ackPayloadBytes));
    }
  }

  private void resume() throws IOException {
    requireOpen();
    bus.enable(false);
    bus.write(Register.RF_CH, config.channel);
    bus.write(Register.EN_RXADDR, (1L << pipes.size()) - 1);
    for (int pipe = 0; pipe < pipes.size(); pipe++) {
      bus.write(Register.address(pipe), pipes.get(pipe).value());
    }
    setMode(pipes.isEmpty() ? 0 : Chip.PRIM_RX);
    bus.enable(!pipes.isEmpty());
  }

  private void setMode(int primary) throws IOException {
    bus.write(Register.CONFIG, config.configBits() | Chip.PWR_UP | primary);
  }

  private static int pipe(int status) {
    return (status >> 1) & 7;
  }

  private void requireWidth(Address address) {
    require(
        address.width() == config.format().addressWidth(),
        address + " is not " + config.format().addressWidth() + " bytes, the configured width");
  }

  private void requireOpen() {
    if (closed) {
      throw new IllegalStateException("the radio is closed");
    }
  }
}
