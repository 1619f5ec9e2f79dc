package dev.reduct.binding.internal.generate;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Marks a case whose class is not generated. The comment of that class says why. */
@Retention(RetentionPolicy.SOURCE)
public @interface ByHand {}
