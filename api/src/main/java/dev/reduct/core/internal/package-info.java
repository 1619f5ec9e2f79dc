/** The hidden classes of the core's syntax, and what its parsers and engines need of them. */
package dev.reduct.core.internal;
