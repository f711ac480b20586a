/**
 * The command line: options in, tables and JSON out. The work is done by the runtime and the
 * processor.
 */
@NullMarked
package dev.crcsmith.toolbox;

import org.jspecify.annotations.NullMarked;
