package dev.reduct.measure;

import dev.reduct.core.Calculus;
import dev.reduct.core.Engine;
import dev.reduct.core.Strategy;
import dev.reduct.transition.Limits;
import dev.reduct.value.HiddenClass;
import io.vavr.control.Option;
import java.time.Duration;
import java.util.List;
import org.immutables.value.Value;

/** All that an {@link EngineComparison} has been told. */
@Value.Immutable
@HiddenClass
interface Plan {
  /** Makes the subject of a size, which may take a run of the definitions before it. */
  interface Inputs {
    Subject at(Option<Integer> size, Plan plan);
  }

  Inputs inputs();

  Calculus calculus();

  /** Returns the sizes in rising order; none unless the input is a family. */
  List<Integer> sizes();

  List<Strategy> strategies();

  List<Engine> engines();

  List<Contender> added();

  Limits limits();

  Duration period();
}
