/** Reads Ott's source language as it is written. Rules stay text until there is a grammar. */
package dev.reduct.ott.read;
