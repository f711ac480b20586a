/** Byte links with time-outs, over streams or a serial port. */
@NullMarked
package dev.crcsmith.serial;

import org.jspecify.annotations.NullMarked;
