/** What a report is made of: numbers for people to read, tables and pictures. */
@NullMarked
package org.ballast.formats.output.exhibit;

import org.jspecify.annotations.NullMarked;
