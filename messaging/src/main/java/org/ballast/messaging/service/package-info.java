/** What every service does alike: it takes messages in, knows which studies have ended, and loads the others. */
@NullMarked
package org.ballast.messaging.service;

import org.jspecify.annotations.NullMarked;
