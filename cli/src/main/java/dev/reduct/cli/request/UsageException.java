package dev.reduct.cli.request;

/** The arguments make no sense, or name a file that cannot be read. */
public final class UsageException extends RuntimeException {
  public UsageException(String message) {
    super(message);
  }
}
