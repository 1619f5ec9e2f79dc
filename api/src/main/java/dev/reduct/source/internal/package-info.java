/** What builds and words diagnostics, and decodes files. */
package dev.reduct.source.internal;
