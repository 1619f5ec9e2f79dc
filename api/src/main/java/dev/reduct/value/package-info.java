/** What the classes of options share: the style in which Immutables writes them, and checks. */
package dev.reduct.value;
