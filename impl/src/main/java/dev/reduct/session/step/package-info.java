/** The definition of the dynamics: multiset rewriting by substitution, one named rule a step. */
package dev.reduct.session.step;
