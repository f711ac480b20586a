/** Which kernels a model gets and from what length; the fold search. Uses only the model. */
@NullMarked
package dev.crcsmith.processor.plan;

import org.jspecify.annotations.NullMarked;
