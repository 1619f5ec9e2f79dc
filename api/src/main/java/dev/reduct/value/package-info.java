/** What options, results and codecs share: the style of Immutables, checks, and named parts. */
package dev.reduct.value;
