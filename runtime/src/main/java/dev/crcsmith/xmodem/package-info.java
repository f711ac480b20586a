/**
 * XMODEM file transfer, with its CRC, checksum and 1K forms. Start at {@link
 * dev.crcsmith.xmodem.Xmodem}.
 */
@NullMarked
package dev.crcsmith.xmodem;

import org.jspecify.annotations.NullMarked;
