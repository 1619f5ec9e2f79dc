/** The threads on which the concurrent languages run their users' code. */
package dev.reduct.errand;
