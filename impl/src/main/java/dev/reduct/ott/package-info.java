/** A defined language behind its public interfaces. */
package dev.reduct.ott;
