/** The classes behind the syntax of session-typed processes, and its printer. */
package dev.reduct.session.internal;
