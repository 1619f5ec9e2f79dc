/**
 * Lets the locations of a choreography live in different JVMs, and start in any order. {@link
 * dev.reduct.jms.JmsTransport} is the way in.
 *
 * <p>Inside, a {@code Conversation} is the protocol with one peer: meeting, numbering, resending,
 * signs of life and the ending. It does no input or output, so tests give it their own clock and
 * queues. Its messages are {@code Letter}s, in a format that release 1.0 can read.
 *
 * <p>The location, the client's listeners and a {@code Courier} share a {@code Desk}, under one
 * lock. The courier is the thread that posts letters and connects again. The location's own thread
 * never calls the client, so no network can hold it beyond a timeout.
 */
package dev.reduct.jms;
