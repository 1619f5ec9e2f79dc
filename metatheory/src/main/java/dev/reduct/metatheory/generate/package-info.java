/**
 * Makes random terms that are well typed by construction: each production is a typing rule, read
 * from its conclusion up. The checker is never asked, so the terms test it too.
 */
@NullMarked
package dev.reduct.metatheory.generate;

import org.jspecify.annotations.NullMarked;
