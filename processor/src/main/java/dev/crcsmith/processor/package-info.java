/** The processor's dealings with the compiler: rounds, annotation mirrors and messages. */
@NullMarked
package dev.crcsmith.processor;

import org.jspecify.annotations.NullMarked;
