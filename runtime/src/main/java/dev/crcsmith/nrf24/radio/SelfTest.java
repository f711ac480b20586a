package dev.crcsmith.nrf24.radio;

import dev.crcsmith.nrf24.EsbFormat;
import dev.crcsmith.nrf24.chip.Chip;
import dev.crcsmith.nrf24.chip.Register;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;

/** Tries every wire, since a bad one reads as zeros or ones and gives no error. */
final class SelfTest {
  /** Also the address of the test frame, which nothing listens on. */
  private static final long PATTERN = 0x5AC33C96A5L;

  private static final long RETRY_NANOS = 10_000_000;
  private static final long SEND_NANOS = 100_000_000;

  /** The crystal can take three times the specification's 1.5 ms. */
  static final long POWER_UP_NANOS = 5_000_000;

  private SelfTest() {}

  /** Leaves the chip configured, powered up and in standby. */
  static void start(Bus bus, RadioConfig config) throws IOException, InterruptedException {
    bus.enable(false);
    awaitChip(bus);
    // One byte, at the least power and with no ACK, is the only way to see CE and IRQ work.
    RadioConfig quiet =
        RadioConfig.builder()
            .channel(config.channel)
            .power(RadioConfig.Power.MIN)
            .format(EsbFormat.fixed(5, 2, 1))
            .autoAck(false)
            .build();
    configure(bus, quiet);
    testPins(bus);
    configure(bus, config);
  }

  private static void awaitChip(Bus bus) throws IOException, InterruptedException {
    long echo = 0;
    for (long waited = 0; echo != PATTERN; waited += RETRY_NANOS) {
      if (waited > 2 * Chip.POWER_ON_RESET) {
        throw new RadioException("no nRF24L01+ answers: " + diagnose(echo));
      }
      bus.clock.sleep(waited == 0 ? Chip.SETTLING : RETRY_NANOS);
      bus.write(Register.CONFIG, Register.CONFIG.reset);
      bus.write(Register.SETUP_AW, Register.SETUP_AW.reset);
      bus.write(Register.TX_ADDR, PATTERN);
      echo = bus.read(Register.TX_ADDR);
    }
  }

  private static String diagnose(long echo) {
    if (echo == 0) {
      return "the bus reads all 0x00. Check 3.3 V, ground, MISO, SCK and CSN.";
    }
    return echo == Register.TX_ADDR.writable
        ? "the bus reads all 0xFF. Check MISO, MOSI, and that CSN is on this SPI device's chip select."
        : "the bus garbles what it reads. Check that MOSI and MISO are not swapped, shorten the wires, or slow the SPI clock.";
  }

  private static void configure(Bus bus, RadioConfig config)
      throws IOException, InterruptedException {
    Map<Register, Integer> values = config.registers();
    for (Map.Entry<Register, Integer> setting : values.entrySet()) {
      bus.write(setting.getKey(), setting.getValue());
    }
    // Read afterwards, as one register can force a bit of another.
    for (Map.Entry<Register, Integer> setting : values.entrySet()) {
      if (bus.read(setting.getKey()) != setting.getValue()) {
        throw new RadioException(
            setting.getKey()
                + " does not keep its value. The chip may be an nRF24L01 without the plus, or the wires too long.");
      }
    }
    bus.flush();
    bus.write(Register.CONFIG, config.configBits() | Chip.PWR_UP);
    bus.clock.sleep(POWER_UP_NANOS);
  }

  private static void testPins(Bus bus) throws IOException, InterruptedException {
    Optional<Wiring.InterruptPin> irq = bus.wiring.irq();
    boolean lowBefore = irq.isPresent() && irq.get().awaitLow(0);
    bus.command(Chip.W_TX_PAYLOAD, (byte) 0);
    bus.enable(true);
    int status = bus.await(flags -> (flags & Chip.TX_DS) != 0, SEND_NANOS);
    bus.enable(false);
    if ((status & Chip.TX_DS) == 0) {
      throw new RadioException(
          "the chip answers but does not transmit. Check the CE wire and its pin number.");
    }
    if (irq.isPresent() && (lowBefore || !irq.get().awaitLow(RETRY_NANOS))) {
      throw new RadioException(
          "the IRQ pin stays "
              + (lowBefore ? "low" : "high")
              + ". Check its wire and pin number, or leave it out to poll.");
    }
  }
}
