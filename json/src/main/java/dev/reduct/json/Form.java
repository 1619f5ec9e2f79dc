package dev.reduct.json;

import dev.reduct.binding.Name;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Occurrence;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * How the values of a {@link Shape} are written. A form says how to split one into parts and how to
 * join those; depth, sharing and scope are the job of the reader and the writer.
 */
sealed interface Form {
  /** The member that names a case. It is a keyword of Java, so no component is called that. */
  String CASE = "case";

  /** Plain data. */
  record Scalar(Function<Object, Json> write, Function<Json, Object> read) implements Form {}

  /** An option: null, or its one part. */
  record Maybe(Shape content, Function<Object, List<?>> split, Function<List<Object>, Object> join)
      implements Form {
    /** Tells whether the part goes in an array, since it may be null itself. */
    boolean isWrapped() {
      return content.type() == Option.class || content.type() == Optional.class;
    }
  }

  /** An array. */
  record Sequence(
      Shape element, Function<Object, List<?>> split, Function<List<Object>, Object> join)
      implements Form {}

  /** The cases of a sort, by name. */
  record Choice(String sort, Map<String, Supplier<Form>> cases, Function<Object, String> caseOf)
      implements Form {}

  /**
   * A variable that is bound, and has an index; if it has a name, it takes the form {@code free}.
   */
  record Use(Class<?> sort, Compound free, Members members) implements Keyed {
    static Use of(String name, Class<?> sort, Function<Name<?>, Node> variable) {
      Shape names = Shape.of(Name.class, Shape.of(sort));
      return new Use(
          sort,
          new Compound(
              new Members(name, true, List.of("name"), List.of(names)),
              it -> List.of(((Occurrence) it).name()),
              parts -> variable.apply((Name<?>) parts.getFirst())),
          new Members(name, true, List.of("index"), List.of(Shape.of(int.class))));
    }
  }

  /** An object with a member for each part. */
  sealed interface Keyed extends Form {
    Members members();
  }

  /** An object that binds nothing. */
  record Compound(
      Members members, Function<Object, List<?>> split, Function<List<Object>, Object> join)
      implements Keyed {}

  /**
   * An object whose first part is a hint or a list of hints, for variables of the other parts.
   * Those hold the variables as indices.
   */
  record Binding(
      Members members,
      Class<?> sort,
      Function<Object, List<?>> split,
      BiFunction<List<Name<Object>>, List<Object>, Object> join)
      implements Keyed {}

  /**
   * The members of an object.
   *
   * @param isCase whether the object has its name in the member {@link #CASE}
   */
  record Members(String name, boolean isCase, List<String> keys, List<Shape> shapes) {
    Json write(List<Json> parts) {
      return isCase
          ? Json.object(after(CASE, keys), after(Json.string(name), parts))
          : Json.object(keys, parts);
    }

    List<Json> read(Json json) {
      return isCase
          ? json.members(name, after(CASE, keys)).subList(1, keys.size() + 1)
          : json.members(name, keys);
    }

    private static <T> List<T> after(T first, List<T> rest) {
      List<T> all = new ArrayList<>(rest.size() + 1);
      all.add(first);
      all.addAll(rest);
      return all;
    }
  }
}
