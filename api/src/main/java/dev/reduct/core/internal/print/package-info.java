/** Terms, types and patterns as text. */
package dev.reduct.core.internal.print;
