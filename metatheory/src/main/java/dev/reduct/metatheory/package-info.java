/**
 * Random well-typed terms, and the theorems about a calculus as tests on them.
 *
 * {@snippet :
 * TermGenerator nats = TermGenerator.wellTyped(core).withType(NAT).withMaxSize(40);
 * nats.check(Trials.DEFAULT, t -> assertThat(orThrow(core.parse(t.toString()))).isEqualTo(t));
 *
 * Soundness.preservation(core, Trials.DEFAULT)   // unrefuted in 300 trials
 * }
 *
 * <p>Everything is seeded, so a failure repeats. A test that passes is no proof.
 */
@NullMarked
package dev.reduct.metatheory;

import org.jspecify.annotations.NullMarked;
