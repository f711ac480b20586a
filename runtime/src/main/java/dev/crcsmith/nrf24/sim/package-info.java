/**
 * Simulated nRF24L01+ chips in a shared air, for tests without hardware. Start at {@link
 * dev.crcsmith.nrf24.sim.Air}.
 */
@NullMarked
package dev.crcsmith.nrf24.sim;

import org.jspecify.annotations.NullMarked;
