/** The storage behind state graphs. */
package dev.reduct.transition.internal;
