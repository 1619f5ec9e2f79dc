/** The grammar and help of the verbs, and what they do alike for every language. */
package dev.reduct.cli.verb;
