package dev.reduct.source;

/** Diagnostics as an exception. Its message is their full text. */
public final class DiagnosticException extends RuntimeException {
  private final transient Diagnostics diagnostics;

  DiagnosticException(Diagnostics diagnostics) {
    super(diagnostics.render());
    this.diagnostics = diagnostics;
  }

  /** Returns the diagnostics. Serialization keeps only their text, as the message. */
  public Diagnostics diagnostics() {
    return diagnostics;
  }
}
