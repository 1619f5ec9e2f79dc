/**
 * Recursion that no input makes overflow the stack.
 *
 * <p>{@code Depth} counts the levels of a recursion. It stays on the caller's stack while {@code
 * StackProbe} finds room there, for about 800 levels at most, or 200 on a virtual thread. Then it
 * goes on with a helper thread for each 16,384 levels, and keeps the helpers until the job ends.
 * {@code Relay} makes the caller and its helpers act as one thread, and {@code UserCode} has the
 * waiting caller run the user's code for a helper.
 *
 * <p>Helpers are platform threads. A virtual thread would need the scheduler, which the host
 * application shares and may block.
 *
 * <p>A {@code Depth} can announce that a job has turned out very deep. The core then runs {@code
 * JitWarmUp}, which says why.
 */
package dev.reduct.stack;
