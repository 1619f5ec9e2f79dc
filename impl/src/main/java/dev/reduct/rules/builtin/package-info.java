/** The idioms that papers use without defining them: contexts, names, numbers and lists. */
package dev.reduct.rules.builtin;
