package dev.reduct.core.rules.tree;

import java.util.List;

/** A term, a type or a part of one. */
public sealed interface Tree permits Node, Row, Atom, Hole {
  /** Returns the constructor. A hole has none. */
  Head head();

  /** Returns what this tree stands for now: itself, unless it is a filled hole. */
  default Tree resolved() {
    return this;
  }

  /** Returns the parts that are known so far, in written order. */
  default List<Tree> parts() {
    return List.of();
  }

  /** Tells whether this tree had no hole when it was built, and so never will. */
  boolean isGround();
}
