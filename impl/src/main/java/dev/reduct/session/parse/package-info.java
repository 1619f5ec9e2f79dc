/** Reads {@code .sess} text. Only errors of syntax are found here. */
package dev.reduct.session.parse;
