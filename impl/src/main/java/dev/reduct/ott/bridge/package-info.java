/**
 * Converts between phrases and a user's records. {@code Matching} pairs types with sorts once. The
 * two walks then go between a phrase's nodes and the mirrors of the records, which the binding
 * layer reads and builds at any depth.
 */
package dev.reduct.ott.bridge;
