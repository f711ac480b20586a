/** What the other modules' tests share: outside data and outside programs. Never shipped. */
@NullMarked
package dev.crcsmith.testing;

import org.jspecify.annotations.NullMarked;
