/** The reporter's HTTP interface. */
@NullMarked
package org.ballast.reporter.http;

import org.jspecify.annotations.NullMarked;
