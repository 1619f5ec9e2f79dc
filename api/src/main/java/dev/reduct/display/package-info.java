/** Traces, derivations and graphs of every language, as text, JSON, HTML, LaTeX, DOT or Mermaid. */
package dev.reduct.display;
