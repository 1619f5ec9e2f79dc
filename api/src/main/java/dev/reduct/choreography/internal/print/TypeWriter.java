package dev.reduct.choreography.internal.print;

import static dev.reduct.print.Doc.atom;
import static dev.reduct.print.Doc.seq;

import dev.reduct.choreography.BehaviourType;
import dev.reduct.choreography.ChoreographyType;
import dev.reduct.choreography.HostSignature;
import dev.reduct.choreography.LocalType;
import dev.reduct.choreography.Role;
import dev.reduct.print.Doc;
import dev.reduct.print.Precedence;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The forms of the types of the three layers. */
public final class TypeWriter {
  /** The levels of the grammar of types, loosest first. */
  private enum Tier implements Precedence {
    ARROW,
    PAIRING,
    LIST;

    @Override
    public Associativity associativity() {
      return this == ARROW ? Associativity.RIGHT : Associativity.NONE;
    }
  }

  private TypeWriter() {}

  /** Returns {@code t -> ... -> t}. */
  public static String typeOf(HostSignature signature) {
    return Stream.concat(signature.parameters().stream(), Stream.of(signature.result()))
        .map(Object::toString)
        .collect(Collectors.joining(" -> "));
  }

  static Doc form(LocalType type) {
    return switch (type) {
      case LocalType.Unit it -> seq("unit");
      case LocalType.Int it -> seq("int");
      case LocalType.Bool it -> seq("bool");
      case LocalType.Text it -> seq("string");
      case LocalType.Product it -> Tier.PAIRING.infix(it.first(), " * ", it.second());
      case LocalType.Sum it -> Tier.PAIRING.infix(it.left(), " + ", it.right());
      case LocalType.ListOf it -> Tier.LIST.form("list ", atom(it.element()));
    };
  }

  static Doc form(ChoreographyType type) {
    return switch (type) {
      case ChoreographyType.Unit it -> seq("unit");
      case ChoreographyType.At it -> seq(it.location() + ".", atom(it.type()));
      case ChoreographyType.Product it -> Tier.PAIRING.infix(it.first(), " * ", it.second());
      case ChoreographyType.Sum it -> Tier.PAIRING.infix(it.left(), " + ", it.right());
      case ChoreographyType.Arrow it -> Tier.ARROW.infix(it.parameter(), signOf(it), it.result());
    };
  }

  static Doc form(BehaviourType type) {
    return switch (type) {
      case BehaviourType.Unit it -> seq("unit");
      case BehaviourType.Box it -> seq("[", it.type(), "]");
      case BehaviourType.Product it -> Tier.PAIRING.infix(it.first(), " * ", it.second());
      case BehaviourType.Sum it -> Tier.PAIRING.infix(it.left(), " + ", it.right());
      case BehaviourType.Arrow it -> Tier.ARROW.infix(it.parameter(), " -> ", it.result());
    };
  }

  /** An arrow lists the locations that take part in the call but appear on neither side. */
  private static String signOf(ChoreographyType.Arrow arrow) {
    Set<Role> hidden = new TreeSet<>(arrow.locations());
    hidden.removeAll(arrow.parameter().locations());
    hidden.removeAll(arrow.result().locations());
    return hidden.isEmpty()
        ? " -> "
        : hidden.stream().map(Role::name).collect(Collectors.joining(", ", " -[", "]-> "));
  }
}
