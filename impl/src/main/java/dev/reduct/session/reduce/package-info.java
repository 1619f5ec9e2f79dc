/** The operations on values, which the stepper and the fast runtime share. */
package dev.reduct.session.reduce;
