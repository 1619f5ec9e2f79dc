/**
 * The choice of an engine, and the evaluator as users hold it.
 *
 * <p>The engines are in the packages below this one:
 *
 * <ul>
 *   <li>{@code step}, {@code bigstep} and {@code machine} substitute. They share the axioms in
 *       {@code reduce}, and differ in how they find the redex: by refocusing, by recursion, and on
 *       a stack of frames. {@code step} also counts steps and follows a user's choice of redex.
 *       {@code bigstep} also builds derivations.
 *   <li>{@code strategy} has the rules of the strategies that go under binders. For normal order,
 *       {@code step} and {@code bigstep} each have a faster path of their own.
 *   <li>{@code environment} and {@code compiled} are the fast engines by value. They share the code
 *       and the values in {@code code}.
 *   <li>{@code lazy} is the environment engine under every other strategy.
 *   <li>{@code run} has what every engine needs: the job, calls of Java, and the sizes that limits
 *       count.
 * </ul>
 *
 * <p>By value, the fast engines cannot rebuild a stuck term, so they give such a job to the
 * small-step engine, which starts it again. The {@code Journal} replays Java's answers, so that no
 * call of Java is repeated.
 */
@NullMarked
package dev.reduct.core.engine;

import org.jspecify.annotations.NullMarked;
