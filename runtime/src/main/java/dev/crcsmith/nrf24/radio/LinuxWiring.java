package dev.crcsmith.nrf24.radio;

import com.diozero.api.RuntimeIOException;
import com.diozero.api.SpiClockMode;
import com.diozero.internal.provider.builtin.spi.NativeSpiDevice;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A chip on a Linux board's spidev and GPIO character devices. Needs the optional dependency
 * diozero-core, version 1.4.1.
 */
public final class LinuxWiring implements Wiring {
  private static final Pattern SPIDEV = Pattern.compile("spidev(\\d{1,5})\\.(\\d{1,5})");

  /** Well under the chip's 10 MHz, for jumper wires. */
  private static final int SPI_HERTZ = 4_000_000;

  /** A call into diozero. */
  interface Call<T> {
    T run();
  }

  private final NativeSpiDevice device;
  private final LinuxPins pins;

  private LinuxWiring(NativeSpiDevice device, LinuxPins pins) {
    this.device = device;
    this.pins = pins;
  }

  /**
   * Opens the bus and the pins.
   *
   * @param spidev such as {@code /dev/spidev0.0}
   * @param gpioChip a name such as {@code /dev/gpiochip4}, or a label such as {@code pinctrl-rp1};
   *     if empty, a Raspberry Pi's header or the board's only chip
   * @param ce the line that CE is wired to; on a Raspberry Pi, its GPIO number
   * @param irq the same for IRQ; if empty, the driver polls
   * @throws RadioException with what to check, if one of them cannot be opened
   */
  public static LinuxWiring open(Path spidev, Optional<String> gpioChip, int ce, OptionalInt irq)
      throws IOException {
    RadioConfig.require(!irq.equals(OptionalInt.of(ce)), "CE and IRQ need different pins");
    // diozero does not report a device that failed to open.
    if (!Files.exists(spidev)) {
      throw new RadioException(
          spidev + " does not exist. Enable SPI; on a Raspberry Pi, with dtparam=spi=on.");
    }
    Matcher name = SPIDEV.matcher(String.valueOf(spidev.toRealPath().getFileName()));
    if (!name.matches()) {
      throw new RadioException(spidev + " is not an SPI device, such as /dev/spidev0.0");
    }
    if (!Files.isReadable(spidev) || !Files.isWritable(spidev)) {
      throw new RadioException(
          spidev + ": permission denied. Join the group that owns it, usually spi.");
    }
    NativeSpiDevice device =
        call(
            () ->
                new NativeSpiDevice(
                    Integer.parseInt(name.group(1)),
                    Integer.parseInt(name.group(2)),
                    SPI_HERTZ,
                    SpiClockMode.MODE_0,
                    false));
    try {
      return new LinuxWiring(device, LinuxPins.open(gpioChip, ce, irq));
    } catch (IOException e) {
      device.close();
      throw e;
    }
  }

  @Override
  public Spi spi() {
    return bytes -> call(() -> device.writeAndRead(bytes, 0));
  }

  @Override
  public OutputPin chipEnable() {
    return pins::setChipEnable;
  }

  @Override
  public Optional<InterruptPin> irq() {
    return pins.irq();
  }

  @Override
  public void close() {
    try (device) {
      pins.close();
    }
  }

  static <T> T call(Call<T> call) throws RadioException {
    try {
      return call.run();
    } catch (RuntimeIOException | UnsatisfiedLinkError e) {
      throw new RadioException(
          "SPI or GPIO failed (" + e.getMessage() + "). Check that no other program has the pins.",
          e);
    }
  }
}
