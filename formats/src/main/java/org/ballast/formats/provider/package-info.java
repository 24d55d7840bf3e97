/** What a liability model or an economy gives to be named in a study, and how it is found. */
@NullMarked
package org.ballast.formats.provider;

import org.jspecify.annotations.NullMarked;
