package dev.crcsmith.benchmarks.models;

import dev.crcsmith.Crc;

/** Catalogue models, which have stored multiples, and arbitrary polynomials, which are searched. */
@Crc(name = "Xmodem", value = "CRC-16/XMODEM")
@Crc(name = "Modbus", value = "CRC-16/MODBUS")
@Crc(name = "Ble", value = "CRC-24/BLE")
@Crc(name = "Bzip2", value = "CRC-32/BZIP2")
@Crc(name = "Koopman", value = "CRC-32/KOOPMAN")
@Crc(name = "Nvme", value = "CRC-64/NVME")
@Crc(name = "Xz", value = "CRC-64/XZ")
@Crc(name = "Zip", value = "CRC-32/ISO-HDLC")
@Crc(name = "Iscsi", value = "CRC-32/ISCSI")
@Crc(name = "ZipFromZero", value = "CRC-32/ISO-HDLC", init = 0)
@Crc(name = "Custom24", width = 24, poly = 0x9B4E37, init = 0x123456)
@Crc(name = "Custom32", width = 32, poly = 0x7A3C91E5, init = 0x12345678, reflect = true)
@Crc(name = "Custom64", width = 64, poly = 0xF09B04B38DD7AEE5L, init = -1)
public interface Models {}
