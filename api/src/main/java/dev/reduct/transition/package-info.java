/** What the transition systems of all languages share. */
package dev.reduct.transition;
