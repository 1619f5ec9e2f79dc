/** Random session types, and random processes that keep to them. */
package dev.reduct.metatheory.session;
