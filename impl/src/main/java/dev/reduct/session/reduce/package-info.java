/** What the stepper and the machine share: the operations on values, and the observer's bound. */
package dev.reduct.session.reduce;
