/** JMH benchmarks, and the command that runs them and writes the report. */
@NullMarked
package dev.crcsmith.benchmarks;

import org.jspecify.annotations.NullMarked;
