/**
 * Whether a declaration is valid, why a value does not match, and which model does. Uses only the
 * model, so that the command line can share it with the processor.
 */
@NullMarked
package dev.crcsmith.processor.diagnose;

import org.jspecify.annotations.NullMarked;
