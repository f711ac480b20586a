/**
 * Enhanced ShockBurst, the frames of Nordic's nRF24 radios. Start at {@link
 * dev.crcsmith.nrf24.EsbFormat}.
 */
@NullMarked
package dev.crcsmith.nrf24;

import org.jspecify.annotations.NullMarked;
