package dev.reduct.choreography.infer;

import dev.reduct.binding.Name;
import dev.reduct.choreography.Choreography;
import dev.reduct.choreography.HostSignature;
import dev.reduct.choreography.Local;
import dev.reduct.choreography.Role;
import dev.reduct.choreography.internal.Builtin;
import dev.reduct.choreography.parse.RawType;
import io.vavr.collection.HashMap;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import java.util.List;

/**
 * The names that are bound at one place of a text.
 *
 * @param variables by {@code X} or {@code l.x}
 * @param time how many bindings have been made, which tells the later of two
 */
record Scope(
    Map<String, Entry> variables,
    Map<String, Entry> hosts,
    Map<String, Abbreviation> types,
    int time) {
  /** What a name stands for. */
  sealed interface Meaning {}

  record Global(Name<Choreography> name, PartialType type) implements Meaning {}

  record Located(Name<Local> name, PartialType type) implements Meaning {}

  record Host(HostSignature signature, List<PartialType> parameters, PartialType result)
      implements Meaning {}

  /** A {@code foreign} whose type is at fault. */
  record Faulty() implements Meaning {}

  record Entry(Meaning meaning, int time) {}

  /** A type's name, with the scope of its definition. */
  record Abbreviation(RawType type, Scope scope) {}

  static Scope ofBuiltins(PartialTypes partials) {
    Scope scope = new Scope(HashMap.empty(), HashMap.empty(), HashMap.empty(), 0);
    for (Builtin builtin : Builtin.values()) {
      HostSignature it = builtin.signature();
      scope =
          scope.withHost(
              it.name(),
              new Host(
                  it,
                  it.parameters().stream().map(partials::base).toList(),
                  partials.base(it.result())));
    }
    return scope;
  }

  Scope with(String name, Meaning variable) {
    return withAtOnce(name, variable).later();
  }

  /** Binds a name at the same time as the next one. */
  Scope withAtOnce(String name, Meaning variable) {
    return new Scope(variables.put(name, new Entry(variable, time)), hosts, types, time);
  }

  Scope later() {
    return new Scope(variables, hosts, types, time + 1);
  }

  Scope withHost(String name, Meaning host) {
    return new Scope(variables, hosts.put(name, new Entry(host, time)), types, time + 1);
  }

  Scope withType(List<String> names, RawType type) {
    Map<String, Abbreviation> more = types;
    for (String name : names) {
      more = more.put(name, new Abbreviation(type, this));
    }
    return new Scope(variables, hosts, more, time);
  }

  Option<Global> global(String name) {
    return variables.get(name).map(entry -> (Global) entry.meaning());
  }

  /** Returns the latest of {@code l.x}, the choreography's x and the host's x. */
  Option<Meaning> at(Role l, String x) {
    Option<Entry> latest = variables.get(l + "." + x);
    for (Option<Entry> rival : List.of(variables.get(x), hosts.get(x))) {
      if (latest.isEmpty() || (rival.isDefined() && rival.get().time() > latest.get().time())) {
        latest = rival;
      }
    }
    return latest.map(Entry::meaning);
  }

  /** Tells whether {@code meaning} is that of a function whose name is {@code l.f}. */
  boolean namesFunction(Role l, String f, Meaning meaning) {
    return meaning instanceof Global
        && variables.get(l + "." + f).exists(entry -> entry.meaning() == meaning);
  }
}
