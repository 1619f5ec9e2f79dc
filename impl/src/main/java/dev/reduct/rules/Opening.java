package dev.reduct.rules;

import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.signature.Binding;
import dev.reduct.signature.Leaf.Var;
import org.jspecify.annotations.Nullable;

/**
 * The body of a binder that a rule has matched, with the name of its variable. It is opened only if
 * the rule looks inside: one that substitutes for the name, or binds it again, needs just the
 * binder.
 */
final class Opening extends Node {
  final Node binder;
  final Var variable;
  private @Nullable Node body;

  Opening(Node binder, Var variable) {
    super(Summary.LEAF);
    this.binder = binder;
    this.variable = variable;
  }

  static Node force(Node node) {
    return node instanceof Opening opening ? opening.body() : node;
  }

  private Node body() {
    if (body == null) {
      body = Binding.open(binder, variable);
    }
    return body;
  }
}
