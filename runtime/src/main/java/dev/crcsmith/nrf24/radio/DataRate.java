package dev.crcsmith.nrf24.radio;

import dev.crcsmith.nrf24.chip.Chip;

/** The speed on air. Both ends must agree. */
public enum DataRate {
  /** The longest range. Only the "+" chip has it. */
  KBPS_250(4000, Chip.RF_DR_LOW),
  /** 1 Mbps. */
  MBPS_1(1000, 0),
  /** 2 Mbps, which takes two channels' width. */
  MBPS_2(500, Chip.RF_DR_HIGH);

  final int nanosPerBit;
  final int setupBits;

  DataRate(int nanosPerBit, int setupBits) {
    this.nanosPerBit = nanosPerBit;
    this.setupBits = setupBits;
  }
}
