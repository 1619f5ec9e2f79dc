/** What every engine is given: a job, and the calls of Java in it. */
package dev.reduct.core.engine.run;
