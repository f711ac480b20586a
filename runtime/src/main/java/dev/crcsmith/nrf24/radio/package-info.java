/**
 * A driver for the nRF24L01+, its hardware bindings, and sniffers that log a whole network. Start
 * at {@link dev.crcsmith.nrf24.radio.Nrf24} or {@link dev.crcsmith.nrf24.radio.Sniffer}.
 */
@NullMarked
package dev.crcsmith.nrf24.radio;

import org.jspecify.annotations.NullMarked;
