/** The Bluetooth LE link layer: packets, whitening, and checking whole captures. */
@NullMarked
package dev.crcsmith.ble;

import org.jspecify.annotations.NullMarked;
