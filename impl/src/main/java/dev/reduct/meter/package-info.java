/**
 * Counting the work of a run against its limits. The manual's page on limits says what a node is.
 * The finer rules for the core's engines are these.
 *
 * <h2>Nodes</h2>
 *
 * <p>By value, {@code environment} and {@code compiled} count a lazy pair as a closure. A closure
 * counts only the parts that are not known before the run. If the body of a {@code fix} just builds
 * data and functions, they build its value only once, so a use of its variable costs no call and no
 * node.
 *
 * <h2>Bytes</h2>
 *
 * <p>A step can copy a body of any size, and a {@code let} or a pattern can bind without a call. So
 * a run also counts the bytes of its copies, its bindings and its deepest stack, and may make 160
 * bytes for each node of its limit. The engines that substitute count their records in this way
 * too. A step over a short body stays within that allowance, so a run of such steps stops at its
 * count of nodes.
 *
 * <h2>Results</h2>
 *
 * <p>By value, {@code environment} and {@code compiled} bound a result by the heap, not by the
 * allocation limit. A closure weighs the copy of its code. A partial application weighs only its
 * arguments, since its body is not copied until it is read. On the other engines a function in a
 * result counts with its whole body, which printing it would write out.
 *
 * <h2>The stack</h2>
 *
 * <p>The limit that a user sets counts frames. The bound that follows the heap counts bytes: a
 * frame weighs what it holds in locals, finished operands and copied code. A frame of up to 256
 * bytes is narrow, and a larger one is wide.
 *
 * <h2>Callbacks and re-entrant calls</h2>
 *
 * <p>The stack of such a call gets the heap that the runs around it have left. So do the copies of
 * values and code that {@code environment} and {@code compiled} make for it. These copies count
 * until the call of Java ends, and stop the run at {@code memory-limit} if they do not fit. A cell
 * that a callback writes counts only for its new parts.
 */
package dev.reduct.meter;
