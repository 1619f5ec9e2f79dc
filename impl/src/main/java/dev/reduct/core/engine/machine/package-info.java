/** The K machine, as an engine and as states that users can hold. */
@NullMarked
package dev.reduct.core.engine.machine;

import org.jspecify.annotations.NullMarked;
