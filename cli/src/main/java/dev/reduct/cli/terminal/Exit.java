package dev.reduct.cli.terminal;

import dev.reduct.source.Diagnostic;

/** How the command ends. */
public enum Exit {
  DONE(0),
  REJECTED(1),
  USAGE(2),
  LIMIT(3),
  BUG(70);

  public final int code;

  Exit(int code) {
    this.code = code;
  }

  public static Exit after(Diagnostic diagnostic) {
    return diagnostic.isLimit() ? LIMIT : REJECTED;
  }
}
