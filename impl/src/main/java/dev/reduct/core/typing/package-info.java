/**
 * The type checker of the core. {@link dev.reduct.core.typing.Checker} is the way in.
 *
 * <p>It is bidirectional: {@code t ⇒ T} infers a type, and {@code t ⇐ T} checks against one. Both
 * return the term with what was left implicit in it. The rules are in the classes named {@code
 * ...Rules}, each under its name. This one checker serves every typed language of the core.
 *
 * <p>In {@code equirec}, it unrolls a recursive type whenever it needs the outermost constructor.
 * {@code Bisimulation} decides the equality of such types and {@code Coinduction} their subtyping,
 * on the graph that {@code RegularTrees} numbers.
 *
 * <p>In {@code ml}, the unknown types of implicit polymorphism become unification variables. Each
 * has a horizon, which {@code Generalisation} uses as its level for let-polymorphism. The result is
 * a term of System F, so the engines need nothing new, and the properties have {@code full} check
 * each step of it.
 *
 * <p>The sites of a checked term are computed on first use, by a second check that keeps its proof.
 * {@code Sites} walks the term and the proof together, so each typing rule other than T-Sub must
 * have one premise for each part of its term.
 */
@NullMarked
package dev.reduct.core.typing;

import org.jspecify.annotations.NullMarked;
