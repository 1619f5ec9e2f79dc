/** What the user asked for: a verb, its options and its input. */
package dev.reduct.cli.request;
