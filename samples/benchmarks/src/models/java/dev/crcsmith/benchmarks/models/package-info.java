/**
 * The classes that are measured. They are compiled with the Vector API kernel, which runs only on
 * request.
 */
@NullMarked
package dev.crcsmith.benchmarks.models;

import org.jspecify.annotations.NullMarked;
