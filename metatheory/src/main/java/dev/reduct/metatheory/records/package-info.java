/** Random values of a user's records, and their shrinking, from the declarations alone. */
package dev.reduct.metatheory.records;
