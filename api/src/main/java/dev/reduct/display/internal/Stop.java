package dev.reduct.display.internal;

import dev.reduct.display.Scene;
import dev.reduct.source.Diagnostics;
import io.vavr.control.Option;

/** The last scene of a run that reached a limit. A display shows it as its diagnostics. */
public record Stop(Diagnostics reason) implements Scene {
  @Override
  public Option<String> rule() {
    return Option.none();
  }

  @Override
  public Option<String> stateText() {
    return Option.none();
  }

  @Override
  public String toString() {
    return reason.render();
  }
}
