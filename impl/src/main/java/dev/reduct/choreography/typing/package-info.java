/** The three type systems, on terms that carry their types. */
package dev.reduct.choreography.typing;
