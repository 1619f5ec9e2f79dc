/** Rules as they are written: their syntax, their reader, and the built-in ones. */
package dev.reduct.core.rules.notation;
