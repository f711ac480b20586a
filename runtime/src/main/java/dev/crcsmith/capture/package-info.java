/** Recorded traffic: pcap and pcapng files, and hex text. Knows no protocol. */
@NullMarked
package dev.crcsmith.capture;

import org.jspecify.annotations.NullMarked;
