package dev.reduct.binding.internal.generate;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/**
 * Marks a case that steps once some parts are values. If the base has {@code pending} and {@code
 * plug}, the class gets its evaluation contexts from this mark and from {@link IsValue}.
 */
@Retention(RetentionPolicy.SOURCE)
public @interface IsRedex {
  /** Those parts, in the order of their evaluation. */
  String[] after();
}
