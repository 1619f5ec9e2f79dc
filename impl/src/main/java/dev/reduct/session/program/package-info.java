/** The classes behind the interfaces of session-typed processes, which tie the phases together. */
package dev.reduct.session.program;
