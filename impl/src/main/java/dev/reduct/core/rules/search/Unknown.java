package dev.reduct.core.rules.search;

import dev.reduct.core.rules.tree.Hole;
import dev.reduct.core.rules.tree.Sort;
import dev.reduct.core.rules.tree.Tree;
import java.util.ArrayList;
import java.util.List;

/** A hole, with what a search knows of it and what waits for it to be filled. */
final class Unknown extends Hole {
  /** A subtype or supertype, and the scope in which it is one. */
  record Bound(Tree type, Scope scope) {}

  final List<Goal> waiting = new ArrayList<>();

  /** Subtypes that are no holes. They include those of each hole below this one. */
  final List<Bound> below = new ArrayList<>();

  final List<Bound> above = new ArrayList<>();

  /** Contents that would suit a substitution that waits for this hole. */
  final List<Tree> hints = new ArrayList<>();

  /** The type variables that may stand here, if this is an annotation that is being written. */
  final List<Tree> variables = new ArrayList<>();

  Unknown(Sort sort) {
    super(sort);
  }
}
