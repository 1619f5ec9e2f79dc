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
import java.util.function.Function;

/** The world outside one location during one run: its host functions, its input and its output. */
final class Site {
  final Role location;

  private final Settings settings;
  private final Meter meter;
  private final Map<HostSignature, Function<List<Local>, Local>> functions = new HashMap<>();
  private final Iterator<String> input;
  private final StringBuilder output = new StringBuilder();

  Site(Role location, Settings settings, Meter meter) {
    this.location = location;
    this.settings = settings;
    this.meter = meter;
    this.input = settings.inputs().getOrElse(location, List.of()).iterator();
  }

  Local call(Local.HostCall call) {
    Local result =
        functions.computeIfAbsent(call.signature(), this::lookUp).apply(call.arguments());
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

  private Function<List<Local>, Local> lookUp(HostSignature signature) {
    HostFunction supplied = settings.supplied(location, signature).getOrNull();
    if (supplied != null) {
      return supplied::apply;
    }
    Builtin builtin = Builtin.with(signature).get();
    return arguments -> builtin(builtin, arguments.getFirst(), arguments.getLast());
  }

  private Local builtin(Builtin function, Local first, Local last) {
    return switch (function) {
      case PRINT_STRING -> print(text(first));
      case PRINT_ENDLINE -> print(text(first) + "\n");
      case PRINT_INT -> print(digits(first));
      case PRINT_NEWLINE -> print("\n");
      case READ_LINE -> Local.StringLit.of(input.hasNext() ? input.next() : "");
      case STRING_OF_INT -> Local.StringLit.of(digits(first));
      case STRING_OF_BOOL -> Local.StringLit.of(String.valueOf(((Local.BoolLit) first).value()));
      case STRING_CAT -> concatenate(first, last);
      case LENGTH ->
          Local.IntLit.of(BigInteger.valueOf(text(first).codePointCount(0, text(first).length())));
    };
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
