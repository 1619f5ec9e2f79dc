/** Networks on one thread: their runs under a seeded schedule, and the orders of their messages. */
package dev.reduct.choreography.network;
