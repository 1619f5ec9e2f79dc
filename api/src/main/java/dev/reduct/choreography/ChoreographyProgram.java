package dev.reduct.choreography;

import dev.reduct.choreography.internal.Results;
import java.util.List;
import java.util.SortedSet;

/** A {@code .pir} file whose names and types are in order. */
public sealed interface ChoreographyProgram permits Results.Program {
  /** Returns what the file means: {@code let statements in main}. */
  Choreography choreography();

  /** Returns the locations that the file names, which its choreography need not all use. */
  SortedSet<Role> locations();

  /** Returns each top-level function, {@code X :=} and {@code l.x :=}, in the file's order. */
  List<Definition> definitions();

  /** A name that the file defines, as it is written there. */
  record Definition(String name, ChoreographyType type) {}
}
