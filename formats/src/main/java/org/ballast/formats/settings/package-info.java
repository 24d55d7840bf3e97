/** A YAML or JSON file as typed settings that know their lines, and that record every value used, defaults included. */
@NullMarked
package org.ballast.formats.settings;

import org.jspecify.annotations.NullMarked;
