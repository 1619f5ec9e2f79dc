package dev.reduct.jms;

import jakarta.jms.BytesMessage;
import jakarta.jms.JMSException;
import jakarta.jms.Message;
import jakarta.jms.Session;
import org.jspecify.annotations.Nullable;

/**
 * One message: a numbered frame, or a signal that has only a status. Release 1.0 sends no status,
 * and takes a signal for a repeat, which it drops.
 *
 * @param from the identity of the transport that sent it, which is new in each run
 * @param to the identity of the one that it is for, if that is known
 */
@SuppressWarnings("ArrayRecordComponent") // Letters are never compared, and a frame is not copied.
record Letter(
    String from, @Nullable String to, long number, byte[] frame, @Nullable Status status) {
  static final long SIGNAL = -1;
  static final int MOST_BYTES = 64 << 20;

  private static final String NUMBER = "reductNumber";
  private static final String FROM = "reductFrom";
  private static final String FOR = "reductFor";
  private static final String STAGE = "reductStage";
  private static final String SENT = "reductSent";
  private static final String RECEIVED = "reductReceived";
  private static final String TAKEN = "reductTaken";
  private static final String MISSES = "reductMisses";

  /** Whether more frames may follow, and if not, whether the sender stays for the answer. */
  enum Stage {
    OPEN,
    FINISHED,
    QUIT
  }

  /**
   * How far the sender has come, in frames.
   *
   * @param received those that it has without a gap
   * @param taken those that its location has used
   * @param misses whether it knows of a gap
   */
  record Status(Stage stage, long sent, long received, long taken, boolean misses) {}

  /** Returns the letter in a message, if it is one. */
  static @Nullable Letter in(Message message) throws JMSException {
    // The body of any other kind of message is never touched, so nothing is deserialised.
    if (!(message instanceof BytesMessage bytes
        && bytes.getBodyLength() <= MOST_BYTES
        && message.getObjectProperty(NUMBER) instanceof Long number
        && message.getObjectProperty(FROM) instanceof String from)) {
      return null;
    }
    byte[] frame = new byte[(int) bytes.getBodyLength()];
    bytes.readBytes(frame);
    return new Letter(from, message.getStringProperty(FOR), number, frame, statusIn(message));
  }

  /** Returns a selector for the letters from a transport, or for its signals alone. */
  static String selector(String from, boolean onlySignals) {
    return FROM + " = '" + from + "'" + (onlySignals ? " AND " + NUMBER + " < 0" : "");
  }

  boolean isSignal() {
    return number < 0;
  }

  /** Tells whether another signal follows this one soon, so that it may be lost. */
  boolean isBeat() {
    return isSignal() && status != null && status.stage() == Stage.OPEN;
  }

  /** Tells whether its sender heeds only its addressee: a candidate gets nothing but signals. */
  boolean isFromOneThatHasMet() {
    return to != null && status != null && (!isSignal() || status.received() > 0);
  }

  Message toMessage(Session session) throws JMSException {
    BytesMessage message = session.createBytesMessage();
    message.setLongProperty(NUMBER, number);
    message.setStringProperty(FROM, from);
    if (to != null) {
      message.setStringProperty(FOR, to);
    }
    if (status != null) {
      message.setStringProperty(STAGE, status.stage().name());
      message.setLongProperty(SENT, status.sent());
      message.setLongProperty(RECEIVED, status.received());
      message.setLongProperty(TAKEN, status.taken());
      message.setBooleanProperty(MISSES, status.misses());
    }
    message.writeBytes(frame);
    return message;
  }

  private static @Nullable Status statusIn(Message message) throws JMSException {
    for (Stage stage : Stage.values()) {
      if (stage.name().equals(message.getObjectProperty(STAGE))
          && message.getObjectProperty(SENT) instanceof Long sent
          && message.getObjectProperty(RECEIVED) instanceof Long received
          && message.getObjectProperty(TAKEN) instanceof Long taken
          && message.getObjectProperty(MISSES) instanceof Boolean misses) {
        return new Status(stage, sent, received, taken, misses);
      }
    }
    return null;
  }
}
