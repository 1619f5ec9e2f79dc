package dev.reduct.choreography;

import dev.reduct.choreography.internal.Results;
import dev.reduct.source.Span;
import io.vavr.control.Option;
import java.util.List;
import java.util.SortedSet;

/** A choreography with the selections that it lacked. */
public sealed interface Amendment permits Results.Amended {
  /** Returns the amended choreography, which has the type and the result of the old one. */
  Choreography choreography();

  /** Returns what was added, in the file's order. */
  List<Repair> repairs();

  /** One location now tells others which branch it takes. */
  sealed interface Repair permits Results.Repair {
    /** Returns the place of the {@code if} or {@code match}, if it has one. */
    Option<Span> span();

    /** Returns who tells. */
    Role sender();

    /** Returns who is told. */
    SortedSet<Role> receivers();
  }
}
