/** What options and results share: the style of Immutables, checks, and named parts. */
package dev.reduct.value;
