/** Random session types, random processes that keep to them, and the laws of their runs. */
package dev.reduct.metatheory.session;
