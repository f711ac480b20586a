/** The {@link dev.crcsmith.Crc} annotation: this module's whole public API. */
@NullMarked
package dev.crcsmith;

import org.jspecify.annotations.NullMarked;
