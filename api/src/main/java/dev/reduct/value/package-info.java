/** The style in which Immutables writes the classes of options. */
package dev.reduct.value;
