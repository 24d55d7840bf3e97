/** How far to trust an optimum: its sampling error, its rivals, and how it fares on other scenarios and assumptions. */
@NullMarked
package org.ballast.engine.trust;

import org.jspecify.annotations.NullMarked;
