package dev.reduct.source;

/** Diagnostics as an exception. Its message is their full text. */
public final class DiagnosticException extends RuntimeException {
  private final transient Diagnostics diagnostics;

  DiagnosticException(Diagnostics diagnostics) {
    super(diagnostics.render());
    this.diagnostics = diagnostics;
  }

  /** Returns the diagnostics. */
  public Diagnostics diagnostics() {
    return diagnostics;
  }
}
