package dev.reduct.session;

import java.math.BigInteger;

/**
 * One end of a channel, held by Java. Each call is checked against its {@link #type} first: a wrong
 * one throws a {@link dev.reduct.source.DiagnosticException}, and changes nothing.
 *
 * <p>A send never blocks: messages wait in order on the channel. A receive runs the configuration
 * until the message is there, and throws the kind {@code deadlock} if it cannot come.
 *
 * <p>Only Reduct implements this interface, and later releases may add methods to it.
 */
public interface ChannelEnd {
  /** Returns what is left of the protocol. */
  SessionType type();

  /** Tells whether this is the provider's end. */
  boolean isProvider();

  /** Tells whether it was neither closed, waited for, forwarded nor given away. */
  boolean isOpen();

  /** Sends a label, and returns this end. */
  ChannelEnd sendLabel(String label);

  /** Gives away the client end of another channel, and returns this end. */
  ChannelEnd sendChannel(ChannelEnd sent);

  /** Sends a value, and returns this end. */
  ChannelEnd sendValue(DataExpr.Literal value);

  /** Sends a number, and returns this end. */
  default ChannelEnd sendValue(long number) {
    return sendValue(DataExpr.of(number));
  }

  /** Sends a truth value, and returns this end. */
  default ChannelEnd sendValue(boolean truth) {
    return sendValue(DataExpr.of(truth));
  }

  /** Sends a string, and returns this end. */
  default ChannelEnd sendValue(String text) {
    return sendValue(DataExpr.of(text));
  }

  /** Sends a type, and returns this end. */
  ChannelEnd sendType(SessionType type);

  /** Closes the provider's end. */
  void close();

  /** Lets the provider behind {@code used} take over this provider's end. It uses up both. */
  void forward(ChannelEnd used);

  /** Returns the next message, a label. */
  String receiveLabel();

  /** Returns the next message, the client end of a channel. */
  ChannelEnd receiveChannel();

  /** Returns the next message, a number. */
  BigInteger receiveNat();

  /** Returns the next message, a truth value. */
  boolean receiveBool();

  /** Returns the next message, a string. */
  String receiveString();

  /** Takes the next message, a type, and returns the fresh variable that stands for it. */
  SessionType receiveType();

  /** Waits, at the client's end, until the provider closes. */
  void await();
}
