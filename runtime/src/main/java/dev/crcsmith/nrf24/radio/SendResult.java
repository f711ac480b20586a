package dev.crcsmith.nrf24.radio;

import java.util.Optional;

/**
 * What came of sending.
 *
 * @param acknowledged whether an ACK came. If not, the message may still have arrived.
 * @param retries how many times it was repeated
 * @param ackPayload what the ACK carried, if anything
 */
public record SendResult(boolean acknowledged, int retries, Optional<Message> ackPayload) {}
