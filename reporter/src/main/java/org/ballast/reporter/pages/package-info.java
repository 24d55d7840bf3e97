/** What the reporter serves for people: the pages' chart library and examples, and the examples in OpenAPI. */
@NullMarked
package org.ballast.reporter.pages;

import org.jspecify.annotations.NullMarked;
