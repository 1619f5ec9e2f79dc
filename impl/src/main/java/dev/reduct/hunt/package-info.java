/**
 * Looks for counterexamples to theorems about any rules.
 *
 * <p>A theorem has a domain, which is a relation, and a test. The domain's rules run backwards give
 * the instances, both in order of size and at random. An instance that fails is shrunk within the
 * domain, and is then derived once more by the ordinary search. So no verdict rests on the
 * generator, and none on a search that gave up.
 *
 * <p>Further instances are variations of those that used the rules in a new way. Algorithmic typing
 * rules do not run backwards well, so terms are also generated from the grammar and then checked.
 */
package dev.reduct.hunt;
