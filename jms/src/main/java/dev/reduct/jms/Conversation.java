package dev.reduct.jms;

import jakarta.jms.BytesMessage;
import jakarta.jms.JMSException;
import jakarta.jms.Message;
import java.io.IOException;
import java.io.StreamCorruptedException;
import org.jspecify.annotations.Nullable;

/**
 * The messages to and from one peer. Each has a number, the identity of the transport that sent it
 * and, once that is known, the identity of the one that it is for. Endpoints greet each other
 * before they send a value, so every value says whom it is for.
 */
final class Conversation {
  private static final String NUMBER = "reductNumber";
  private static final String FROM = "reductFrom";
  private static final String FOR = "reductFor";
  private static final int MOST_BYTES = 64 << 20;

  private final String self;
  private @Nullable String peer;
  private long sent;
  private long received;

  Conversation(String self) {
    this.self = self;
  }

  void fill(BytesMessage message, byte[] frame) throws JMSException {
    message.setLongProperty(NUMBER, sent++);
    message.setStringProperty(FROM, self);
    if (peer != null) {
      message.setStringProperty(FOR, peer);
    }
    message.writeBytes(frame);
  }

  /**
   * Returns the next frame; or none, if the message is a repeat or was meant for an earlier run.
   */
  byte @Nullable [] frameIn(Message message) throws JMSException, IOException {
    // The body of any other kind of message is never touched, so nothing is deserialised.
    if (!(message instanceof BytesMessage bytes
        && bytes.getBodyLength() <= MOST_BYTES
        && message.getObjectProperty(NUMBER) instanceof Long number
        && message.getObjectProperty(FROM) instanceof String sender)) {
      throw new StreamCorruptedException("a message is no frame");
    }
    if (message.propertyExists(FOR) && !self.equals(message.getObjectProperty(FOR))) {
      return null;
    }
    if (peer != null && !peer.equals(sender)) {
      throw new IOException("two processes have played its part under this run's name");
    }
    if (number > received) {
      throw new IOException("its message " + received + " is missing");
    }
    if (number < received) {
      return null;
    }
    peer = sender;
    received++;
    byte[] frame = new byte[(int) bytes.getBodyLength()];
    bytes.readBytes(frame);
    return frame;
  }
}
