package dev.crcsmith.nrf24.radio;

import static dev.crcsmith.nrf24.radio.LinuxWiring.call;

import com.diozero.api.GpioEventTrigger;
import com.diozero.api.GpioPullUpDown;
import com.diozero.internal.provider.builtin.gpio.GpioChip;
import com.diozero.internal.provider.builtin.gpio.GpioChipInfo;
import com.diozero.internal.provider.builtin.gpio.GpioLine;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The CE and IRQ lines of a GPIO character device. */
final class LinuxPins {
  /** A Raspberry Pi's header, by label: on a Pi 5, the chip's number depends on the kernel. */
  private static final Set<String> HEADERS =
      Set.of("pinctrl-rp1", "pinctrl-bcm2711", "pinctrl-bcm2835");

  /** Kept for good: diozero's close() also closes descriptor 0, once for each unused line. */
  private static final Map<String, GpioChip> OPENED = new ConcurrentHashMap<>();

  private final GpioChip chip;
  private final GpioLine ce;
  private final Semaphore edges = new Semaphore(0);
  private Optional<GpioLine> irq = Optional.empty();

  private LinuxPins(GpioChip chip, GpioLine ce) {
    this.chip = chip;
    this.ce = ce;
  }

  static LinuxPins open(Optional<String> wanted, int ce, OptionalInt irq) throws RadioException {
    GpioChipInfo info =
        choose(Objects.requireNonNullElse(call(GpioChip::getChips), List.of()), wanted);
    for (int line : new int[] {ce, irq.orElse(ce)}) {
      if (line < 0 || line >= info.getNumLines()) {
        throw new RadioException(
            info.getName()
                + " has lines 0 to "
                + (info.getNumLines() - 1)
                + ", and no line "
                + line);
      }
    }
    GpioChip chip =
        call(() -> OPENED.computeIfAbsent("/dev/" + info.getName(), GpioChip::openChip));
    if (chip == null) {
      throw new RadioException(
          "/dev/"
              + info.getName()
              + " cannot be opened. Join the group that owns it, usually gpio.");
    }
    LinuxPins pins = new LinuxPins(chip, call(() -> chip.provisionGpioOutputDevice(ce, 0)));
    try {
      return irq.isPresent() ? call(() -> pins.watch(irq.getAsInt())) : pins;
    } catch (RadioException e) {
      pins.close();
      throw e;
    }
  }

  static GpioChipInfo choose(List<GpioChipInfo> chips, Optional<String> wanted)
      throws RadioException {
    Predicate<GpioChipInfo> fits =
        chip ->
            wanted
                .map(
                    name ->
                        List.of(chip.getLabel(), chip.getName(), "/dev/" + chip.getName())
                            .contains(name))
                .orElse(chips.size() == 1 || HEADERS.contains(chip.getLabel()));
    String known =
        chips.stream()
            .map(chip -> chip.getName() + " (" + chip.getLabel() + ")")
            .collect(Collectors.joining(", "));
    return chips.stream()
        .filter(fits)
        .findFirst()
        .orElseThrow(
            () ->
                new RadioException(
                    chips.isEmpty()
                        ? "no GPIO chip can be opened. Check the permissions of /dev/gpiochip*."
                        : "name one of these GPIO chips: " + known));
  }

  private LinuxPins watch(int offset) {
    GpioLine line =
        chip.provisionGpioInputDevice(offset, GpioPullUpDown.PULL_UP, GpioEventTrigger.FALLING);
    irq = Optional.of(line);
    chip.register(line.getFd(), (fd, event, epochMillis, nanos) -> edges.release());
    return this;
  }

  void setChipEnable(boolean high) throws RadioException {
    call(
        () -> {
          ce.setValue(high ? 1 : 0);
          return high;
        });
  }

  Optional<Wiring.InterruptPin> irq() {
    return irq.map(line -> nanos -> awaitLow(line, nanos));
  }

  /** The level is what counts; an edge only ends the wait. */
  private boolean awaitLow(GpioLine line, long nanos) throws RadioException, InterruptedException {
    edges.drainPermits();
    return call(line::getValue) == 0
        || (edges.tryAcquire(nanos, TimeUnit.NANOSECONDS) && call(line::getValue) == 0);
  }

  void close() {
    try (ce) {
      irq.ifPresent(
          line -> {
            try (line) {
              chip.deregister(line.getFd());
            }
          });
    }
  }
}
