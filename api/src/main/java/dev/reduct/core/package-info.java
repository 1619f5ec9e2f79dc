/** The core calculus: its syntax, and the interfaces that parse, check and run it. */
package dev.reduct.core;
