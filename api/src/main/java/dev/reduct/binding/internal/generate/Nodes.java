package dev.reduct.binding.internal.generate;

import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Row;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/**
 * Asks for a node class behind each case of a sealed sort. On a case, it overrides the settings of
 * the sort.
 *
 * <p>A case is written {@code sealed interface If extends Term permits IfNode}. Import {@code
 * IfNode} from the package of the base, although it does not exist until the build.
 *
 * <p>The <em>components</em> of a case are its abstract accessors, and then those of the base. One
 * that returns a sort or a binder is a part, and so is an {@code Option}, a {@code List} or a
 * {@link Row} of those. Any other is data. The class gets a field and a constructor's parameter for
 * each, and the methods of {@link Node}, except those that the base has made final. An optional
 * part {@code x} is held as null, and also has {@code xOrNull()}. A case that extends {@code
 * Variable} gets the factories {@code free} and {@code bound} instead, and {@code index()}, which
 * is -1 if it is free.
 */
@Retention(RetentionPolicy.SOURCE)
public @interface Nodes {
  /**
   * The superclass, in whose package the classes are written. Its one constructor gets its
   * arguments by their names:
   *
   * <ul>
   *   <li>{@code summary}: the node's summary
   *   <li>{@code form}: the enum constant for the case, such as {@code LET_BOX}; add it by hand
   *   <li>{@code components}: all components, as an array
   *   <li>the name of a component: that component
   *   <li>any other, such as {@code span}: one more parameter of the node's constructor. Equality
   *       ignores it, and a copy takes it from the base's field of that name.
   * </ul>
   */
  Class<? extends Node> base() default Node.class;

  /** The name of a class, with {@code *} for the case. {@code A.B} makes {@code B} a member. */
  String named() default "*Node";

  /** The {@link Row} that holds labelled parts. */
  Class<?> row() default Row.class;

  /** The components that are data although they are syntax: no traversal enters them. */
  String[] data() default {};
}
