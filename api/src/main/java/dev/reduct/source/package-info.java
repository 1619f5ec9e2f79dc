/** Program text, places in it, and diagnostics about it. */
package dev.reduct.source;
