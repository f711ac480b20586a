package dev.crcsmith.nrf24.radio;

import java.util.Optional;

/** A simulated chip with some of its wires changed. */
final class Rewired implements Wiring {
  private final Wiring chip;
  Spi spi;
  OutputPin ce;
  Optional<InterruptPin> irq;
  boolean closed;

  Rewired(Wiring chip) {
    this.chip = chip;
    spi = chip.spi();
    ce = chip.chipEnable();
    irq = chip.irq();
  }

  @Override
  public Spi spi() {
    return bytes -> spi.transfer(bytes);
  }

  @Override
  public OutputPin chipEnable() {
    return high -> ce.set(high);
  }

  @Override
  public Optional<InterruptPin> irq() {
    return irq;
  }

  @Override
  public Clock clock() {
    return chip.clock();
  }

  @Override
  public void close() {
    closed = true;
  }
}
