/**
 * AssertJ assertions for Reduct. {@link dev.reduct.testkit.ReductAssertions} is the way in, and can
 * be imported beside AssertJ's own {@code Assertions}.
 *
 * {@snippet :
 * assertThat(term("(lambda x:Nat. succ x) 1")).hasType(NAT).evaluatesTo(nat(2));
 * assertThat(term("succ true")).isRejectedWith("type-mismatch");
 * }
 */
@NullMarked
package dev.reduct.testkit;

import org.jspecify.annotations.NullMarked;
