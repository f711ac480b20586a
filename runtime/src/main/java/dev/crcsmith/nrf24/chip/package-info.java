/**
 * The nRF24L01+ as its product specification describes it, for the driver and the simulator. Not
 * exported.
 */
@NullMarked
package dev.crcsmith.nrf24.chip;

import org.jspecify.annotations.NullMarked;
