/** Languages that users define by a grammar and rules, in Ott's notation. */
package dev.reduct.language;
