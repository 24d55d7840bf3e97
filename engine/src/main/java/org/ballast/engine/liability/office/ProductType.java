package org.ballast.engine.liability.office;

/** Assurances have level annual premiums in advance. Annuities have a single premium and are paid yearly in arrears. */
public enum ProductType {
    ENDOWMENT,
    TERM_ASSURANCE,
    WHOLE_LIFE,
    LEVEL_ANNUITY,
    INDEX_LINKED_ANNUITY;

    public boolean isAnnuity() {
        return this == LEVEL_ANNUITY || this == INDEX_LINKED_ANNUITY;
    }

    public boolean needsTerm() {
        return this == ENDOWMENT || this == TERM_ASSURANCE;
    }
}
