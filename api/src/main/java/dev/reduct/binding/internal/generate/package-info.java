/**
 * The marks from which the module {@code codegen} writes node classes. No class file keeps them.
 */
package dev.reduct.binding.internal.generate;
