/** Random choreographies, and smaller ones. */
package dev.reduct.metatheory.choreography;
