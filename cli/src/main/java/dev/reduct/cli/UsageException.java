package dev.reduct.cli;

/** The arguments make no sense, or name a file that cannot be read. */
final class UsageException extends RuntimeException {
  UsageException(String message) {
    super(message);
  }
}
