/** Session types, processes and declarations as text. */
package dev.reduct.session.internal.print;
