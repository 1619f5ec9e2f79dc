package dev.reduct.json;

import dev.reduct.binding.internal.derived.Slot;
import java.lang.reflect.Type;
import java.util.List;
import java.util.stream.Stream;

/**
 * A declared type in a document.
 *
 * @param isOwn whether it is inside a user's record, where nodes stand for all values
 */
record Shape(Slot slot, boolean isOwn) {
  /** A generic record that holds itself at a larger type would pass any bound. */
  private static final int LARGEST = 200;

  static Shape of(Class<?> type, Shape... arguments) {
    return new Shape(new Slot(type, Stream.of(arguments).map(Shape::slot).toList()), false);
  }

  Class<?> type() {
    return slot.type();
  }

  String name() {
    return type().getSimpleName();
  }

  Shape argument(int position) {
    return new Shape(slot.argument(position), isOwn);
  }

  List<Shape> arguments() {
    return all(slot.arguments());
  }

  List<Shape> cases() {
    return all(slot.cases());
  }

  /** Returns the shape of a member of this type. */
  Shape resolve(Type declared) {
    Slot member = slot.resolve(declared);
    if (member.size() > LARGEST) {
      throw new Fault("the type of `" + name() + "` grows at each level, and is now too large");
    }
    return new Shape(member, isOwn);
  }

  private List<Shape> all(List<Slot> slots) {
    return slots.stream().map(it -> new Shape(it, isOwn)).toList();
  }
}
