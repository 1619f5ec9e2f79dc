/**
 * The linear checker, with subtyping. It starts at {@link
 * dev.reduct.session.typing.ProgramChecker}.
 */
package dev.reduct.session.typing;
