/** The proprietary non-profit life office of Ong (1995), chapter 5. It exists twice: {@code PlainOffice} reads like the thesis, and {@code OfficeKernel} is fast. */
@NullMarked
package org.ballast.engine.liability.office;

import org.jspecify.annotations.NullMarked;
