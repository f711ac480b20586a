/**
 * Turns a plan into source: one emitter for each kernel or group of methods. Emitters neither
 * choose nor validate. No other package uses JavaPoet.
 */
@NullMarked
package dev.crcsmith.processor.emit;

import org.jspecify.annotations.NullMarked;
