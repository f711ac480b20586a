package dev.crcsmith.quickstart;

import dev.crcsmith.Crc;

/** Each declaration becomes a class of that name. Change a digit, and the compiler objects. */
@Crc(name = "CcittCrc", width = 16, poly = 0x1021, init = 0xFFFF, reflect = false, check = 0x29B1)
@Crc(name = "XmodemCrc", value = "CRC-16/XMODEM")
@Crc(name = "IeeeCrc", value = "CRC-32")
@Crc(name = "CastagnoliCrc", value = "CRC-32C")
@Crc(name = "KoopmanCrc", value = "CRC-32/KOOPMAN")
@Crc(name = "BleCrc", value = "CRC-24/BLE")
@Crc(name = "Nrf24Crc", width = 16, poly = 0x1021, init = 0xFFFF, tailBits = 1)
interface Crcs {}
