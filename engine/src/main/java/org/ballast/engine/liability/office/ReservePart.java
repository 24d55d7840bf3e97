package org.ballast.engine.liability.office;

/** The parts of the statutory reserve that must be kept apart: by their cap, and for the sum at risk. */
enum ReservePart {
    ASSURANCES,
    LEVEL_ANNUITIES,
    /** Index-linked annuities, and the expenses of all annuities. In today's money. */
    INDEX_LINKED
}
