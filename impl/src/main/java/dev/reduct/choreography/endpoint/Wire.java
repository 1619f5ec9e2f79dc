package dev.reduct.choreography.endpoint;

/**
 * The format of frames. A frame starts with its kind, and a value with its tag. Counts take four
 * bytes, the highest first. Text is a count and so many UTF-16 units.
 *
 * <pre>
 * frame ::= 'H' version sender receiver sha-256 | 'V' value | 'L' text | 'A' text
 * value ::= 'u' | 't' | 'f' | 'i' count byte... | 's' text | 'p' value value
 *         | 'l' value | 'r' value | '[' value... ']'
 * </pre>
 */
final class Wire {
  static final int VERSION = 1;

  static final byte HELLO = 'H';
  static final byte VALUE = 'V';
  static final byte LABEL = 'L';
  static final byte ABORT = 'A';

  static final byte UNIT = 'u';
  static final byte TRUE = 't';
  static final byte FALSE = 'f';
  static final byte INT = 'i';
  static final byte STRING = 's';
  static final byte PAIR = 'p';
  static final byte LEFT = 'l';
  static final byte RIGHT = 'r';
  static final byte LIST = '[';
  static final byte END = ']';

  private Wire() {}

  /** A frame is too large to write, or is not what its reader expects. */
  static final class Misfit extends RuntimeException {
    Misfit() {
      super(null, null, false, false);
    }
  }
}
