/** Writes text as JSON, LaTeX or HTML, and breaks lines to fit a width. */
package dev.reduct.markup;
