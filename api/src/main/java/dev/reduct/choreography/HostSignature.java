package dev.reduct.choreography;

import dev.reduct.choreography.internal.print.TypeWriter;
import java.util.List;
import java.util.Objects;

/** The name and type of a host function. It prints as {@code name : t -> ... -> t}. */
public record HostSignature(String name, List<LocalType> parameters, LocalType result) {
  /** Copies the parameters, of which there must be one or more. */
  public HostSignature {
    Objects.requireNonNull(name);
    Objects.requireNonNull(result);
    parameters = List.copyOf(parameters);
    if (parameters.isEmpty()) {
      throw new IllegalArgumentException("a host function takes an argument, if only a unit");
    }
  }

  /** Returns the call of this function. */
  public Local call(Local... arguments) {
    return Local.HostCall.of(this, List.of(arguments));
  }

  @Override
  public String toString() {
    return name + " : " + TypeWriter.typeOf(this);
  }
}
