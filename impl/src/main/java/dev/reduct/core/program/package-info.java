/** The calculus as users hold it, and the verbs that run a file's commands in it. */
@NullMarked
package dev.reduct.core.program;

import org.jspecify.annotations.NullMarked;
