/**
 * Syntax as JSON: start at {@link dev.reduct.json.JsonFormat}.
 *
 * <p>The declared type of each part says how it is written, so a document chooses only among the
 * cases of a sort, and never names a class to load.
 */
package dev.reduct.json;
