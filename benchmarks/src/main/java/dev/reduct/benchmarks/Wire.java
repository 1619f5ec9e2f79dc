package dev.reduct.benchmarks;

import java.util.concurrent.SynchronousQueue;

/** One end of a synchronous channel between two virtual threads. */
final class Wire {
  /** A process, given the end that it provides. */
  interface Body {
    void run(Wire provided) throws InterruptedException;
  }

  /** Tells a receiver to go on with another queue, so that a forwarder's thread can end. */
  private record Redirect(SynchronousQueue<Object> queue) {}

  private static final Object CLOSE = new Object();

  private SynchronousQueue<Object> queue;

  private Wire(SynchronousQueue<Object> queue) {
    this.queue = queue;
  }

  /** Starts a process, and returns the client's end of its channel. */
  static Wire spawn(Body body) {
    SynchronousQueue<Object> queue = new SynchronousQueue<>();
    Thread.startVirtualThread(
        () -> {
          try {
            body.run(new Wire(queue));
          } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
          }
        });
    return new Wire(queue);
  }

  void send(Object message) throws InterruptedException {
    queue.put(message);
  }

  void close() throws InterruptedException {
    send(CLOSE);
  }

  String label() throws InterruptedException {
    return (String) receive();
  }

  Wire channel() throws InterruptedException {
    return (Wire) receive();
  }

  void await() throws InterruptedException {
    receive();
  }

  /** Forwards: the party at the far end of this wire, which receives next, moves to the other. */
  void redirectTo(Wire other) throws InterruptedException {
    send(new Redirect(other.queue));
  }

  private Object receive() throws InterruptedException {
    Object message = queue.take();
    while (message instanceof Redirect redirect) {
      queue = redirect.queue();
      message = queue.take();
    }
    return message;
  }
}
