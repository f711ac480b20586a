package dev.crcsmith.nrf24.chip;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The register map, with each register's value after a reset and the bits that can be written. */
public enum Register {
  CONFIG(0x00, 0x08, 0x7F),
  EN_AA(0x01, 0x3F, 0x3F),
  EN_RXADDR(0x02, 0x03, 0x3F),
  SETUP_AW(0x03, 0x03, 0x03),
  SETUP_RETR(0x04, 0x03, 0xFF),
  RF_CH(0x05, 0x02, 0x7F),
  RF_SETUP(0x06, 0x0E, 0xBF),
  STATUS(0x07, 0x0E, 0),
  OBSERVE_TX(0x08, 0, 0),
  RPD(0x09, 0, 0),
  RX_ADDR_P0(0x0A, 0xE7E7E7E7E7L, 0xFFFFFFFFFFL),
  RX_ADDR_P1(0x0B, 0xC2C2C2C2C2L, 0xFFFFFFFFFFL),
  RX_ADDR_P2(0x0C, 0xC3, 0xFF),
  RX_ADDR_P3(0x0D, 0xC4, 0xFF),
  RX_ADDR_P4(0x0E, 0xC5, 0xFF),
  RX_ADDR_P5(0x0F, 0xC6, 0xFF),
  TX_ADDR(0x10, 0xE7E7E7E7E7L, 0xFFFFFFFFFFL),
  RX_PW_P0(0x11, 0, 0x3F),
  RX_PW_P1(0x12, 0, 0x3F),
  RX_PW_P2(0x13, 0, 0x3F),
  RX_PW_P3(0x14, 0, 0x3F),
  RX_PW_P4(0x15, 0, 0x3F),
  RX_PW_P5(0x16, 0, 0x3F),
  FIFO_STATUS(0x17, 0x11, 0),
  DYNPD(0x1C, 0, 0x3F),
  FEATURE(0x1D, 0, 0x07);

  private static final Map<Integer, Register> BY_ADDRESS =
      Stream.of(values())
          .collect(Collectors.toMap(register -> register.address, register -> register));

  public final int address;
  public final long reset;
  public final long writable;

  Register(int address, long reset, long writable) {
    this.address = address;
    this.reset = reset;
    this.writable = writable;
  }

  public static Optional<Register> at(int address) {
    return Optional.ofNullable(BY_ADDRESS.get(address));
  }

  public static Register address(int pipe) {
    return at(RX_ADDR_P0.address + pipe).orElseThrow();
  }

  public static Register payloadWidth(int pipe) {
    return at(RX_PW_P0.address + pipe).orElseThrow();
  }

  public int bytes() {
    return writable > 0xFF ? 5 : 1;
  }
}
