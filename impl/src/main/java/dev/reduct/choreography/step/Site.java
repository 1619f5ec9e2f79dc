package dev.reduct.choreography.step;

import dev.reduct.choreography.HostFunction;
import dev.reduct.choreography.HostSignature;
import dev.reduct.choreography.Local;
import dev.reduct.choreography.Role;
import dev.reduct.choreography.internal.Builtin;
import dev.reduct.meter.Digits;
import dev.reduct.meter.Meter;
import dev.reduct.source.internal.PlacedNode;
import dev.reduct.source.internal.Sizes;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;

/** The world outside one location during one run: its host functions, its input and its output. */
final class Site {
  final Role location;

  private final Settings settings;
  private final Meter meter;
  private final Map<HostSignature, Function<Local.HostCall, Local>> functions = new HashMap<>();
  private final Iterator<String> input;
  private final StringBuilder output = new StringBuilder();

  /** No {@code Random}, whose first numbers are alike for seeds that are close. */
  private SplittableRandom random;

  Site(Role location, Settings settings, Meter meter) {
    this.location = location;
    this.settings = settings;
    this.meter = meter;
    this.random = new SplittableRandom(location.name().hashCode());
    this.input = settings.inputs().getOrElse(location, List.of()).iterator();
  }

  Local call(Local.HostCall call) {
    Local result = functions.computeIfAbsent(call.signature(), this::lookUp).apply(call);
    if (output.length() > Sizes.TEXT) {
      throw Sizes.tooLarge(
          PlacedNode.spanOf(call), "the output of " + location + " is too large to print");
    }
    return result;
  }

  boolean isSupplied(HostSignature signature) {
    return settings.supplied(location, signature).isDefined();
  }

  int outputLength() {
    return output.length();
  }

  String output() {
    return output.toString();
  }

  /** Returns {@code first ^ second}, which counts as allocation. */
  Local concatenate(Local first, Local second) {
    return Local.StringLit.of(meter.concat(text(first), text(second)));
  }

  private Function<Local.HostCall, Local> lookUp(HostSignature signature) {
    HostFunction supplied = settings.supplied(location, signature).getOrNull();
    if (supplied != null) {
      return call -> supplied.apply(call.arguments());
    }
    Builtin builtin = Builtin.serving(signature).get();
    return call -> builtin(builtin, call);
  }

  private Local builtin(Builtin function, Local.HostCall call) {
    Local first = call.arguments().getFirst();
    return switch (function) {
      case PRINT_STRING, PRERR_STRING -> print(text(first));
      case PRINT_ENDLINE, PRERR_ENDLINE -> print(text(first) + "\n");
      case PRINT_INT, PRERR_INT -> print(digits(first));
      case PRINT_NEWLINE, PRERR_NEWLINE -> print("\n");
      case READ_LINE -> Local.StringLit.of(input.hasNext() ? input.next() : "");
      case EXIT -> throw RunErrors.exit(call, location);
      case STRING_OF_INT -> Local.StringLit.of(digits(first));
      case STRING_OF_BOOL -> Local.StringLit.of(String.valueOf(((Local.BoolLit) first).value()));
      case STRING_CAT, CAT -> concatenate(first, call.arguments().getLast());
      case LENGTH -> number(text(first).codePointCount(0, text(first).length()));
      case RAND_INIT -> {
        random = new SplittableRandom(((Local.IntLit) first).value().longValue());
        yield Local.UnitLit.of();
      }
      // A run repeats, so no clock seeds it.
      case RAND_SELF_INIT -> Local.UnitLit.of();
      case RAND_BITS -> number(random.nextInt(1 << 30));
      case RAND_INT, RAND_FULL_INT -> below(((Local.IntLit) first).value(), call);
      case RAND_BOOL -> Local.BoolLit.of(random.nextBoolean());
      default ->
          new TextFunctions(call.arguments(), meter)
              .apply(function)
              .getOrElseThrow(() -> RunErrors.badArgument(call, location));
    };
  }

  private Local below(BigInteger bound, Local.HostCall call) {
    if (bound.signum() <= 0 || bound.bitLength() >= Long.SIZE) {
      throw RunErrors.badArgument(call, location);
    }
    return number(random.nextLong(bound.longValue()));
  }

  static Local number(long n) {
    return Local.IntLit.of(BigInteger.valueOf(n));
  }

  private Local print(String text) {
    meter.allocateValue(text.length() / Long.BYTES);
    output.append(text);
    return Local.UnitLit.of();
  }

  private String digits(Local value) {
    return Digits.of(((Local.IntLit) value).value(), meter);
  }

  private static String text(Local value) {
    return ((Local.StringLit) value).value();
  }
}
