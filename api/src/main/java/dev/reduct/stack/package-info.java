/** Recursion that no input makes overflow the stack. */
package dev.reduct.stack;
