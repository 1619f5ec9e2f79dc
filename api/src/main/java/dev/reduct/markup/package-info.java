/** Text in other people's notations: JSON, LaTeX and HTML, and lines that fit a width. */
package dev.reduct.markup;
