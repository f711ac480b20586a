package dev.crcsmith.nrf24.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.diozero.internal.provider.builtin.gpio.GpioChipInfo;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What can be tried with no hardware. */
class LinuxWiringTest {
  private static final List<GpioChipInfo> CHIPS =
      List.of(
          new GpioChipInfo("gpiochip0", "gpio-brcmstb@107d508500", 32),
          new GpioChipInfo("gpiochip4", "pinctrl-rp1", 54));

  @Test
  void findsAPiFivesHeaderByItsLabel() throws IOException {
    assertThat(LinuxPins.choose(CHIPS, Optional.empty()).getName()).isEqualTo("gpiochip4");
    assertThat(LinuxPins.choose(CHIPS, Optional.of("/dev/gpiochip0")).getName())
        .isEqualTo("gpiochip0");
    assertThatThrownBy(() -> LinuxPins.choose(CHIPS, Optional.of("other")))
        .hasMessageContaining("gpiochip4 (pinctrl-rp1)");
  }

  @Test
  void aMissingDeviceSaysWhatToDo(@TempDir Path folder) {
    assertThatThrownBy(
            () ->
                LinuxWiring.open(
                    folder.resolve("spidev0.0"), Optional.empty(), 22, OptionalInt.empty()))
        .hasMessageContaining("Enable SPI");
    assertThatThrownBy(() -> LinuxWiring.open(folder, Optional.empty(), 22, OptionalInt.empty()))
        .hasMessageContaining("not an SPI device");
  }
}
