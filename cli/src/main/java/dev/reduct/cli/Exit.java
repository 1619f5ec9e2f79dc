package dev.reduct.cli;

import dev.reduct.source.Diagnostic;

/** How the command ends. */
enum Exit {
  DONE(0),
  REJECTED(1),
  USAGE(2),
  LIMIT(3),
  BUG(70);

  final int code;

  Exit(int code) {
    this.code = code;
  }

  static Exit after(Diagnostic diagnostic) {
    return diagnostic.isLimit() ? LIMIT : REJECTED;
  }
}
