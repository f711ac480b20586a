/** CRC parameters, arithmetic over GF(2) and the catalogue. Uses neither javax nor JavaPoet. */
@NullMarked
package dev.crcsmith.processor.model;

import org.jspecify.annotations.NullMarked;
