/** The search of a transition system's states, for every language. */
package dev.reduct.explore;
