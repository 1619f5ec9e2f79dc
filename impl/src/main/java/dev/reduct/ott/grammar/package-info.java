/** The grammar of a definition, and the signature that it gives. */
package dev.reduct.ott.grammar;
