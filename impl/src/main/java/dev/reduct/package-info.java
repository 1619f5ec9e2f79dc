/** The way in to Reduct: {@link dev.reduct.Reduct}. */
@NullMarked
package dev.reduct;

import org.jspecify.annotations.NullMarked;
