/** Endpoint projection, with merge and amendment. */
package dev.reduct.choreography.project;
