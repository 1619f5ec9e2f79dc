package dev.reduct.binding.internal.generate;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Marks a case whose nodes are values. */
@Retention(RetentionPolicy.SOURCE)
public @interface IsValue {
  /** The parts that must be values first, in the order of their evaluation. */
  String[] after() default {};
}
