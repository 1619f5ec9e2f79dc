package dev.reduct.choreography.internal.print;

import dev.reduct.print.Precedence;

/** The levels of choreographies and network programs, loosest first. */
enum Level implements Precedence {
  SEND,
  PREFIX,
  CALL
}
