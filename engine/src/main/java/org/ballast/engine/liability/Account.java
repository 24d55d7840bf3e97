package org.ballast.engine.liability;

/** A figure that a model reports year by year. A model keeps those that it has. Summaries name them by place: add new ones last. */
public enum Account {
    /** Before the dividend. */
    ASSETS,
    STATUTORY,
    SOLVENCY_MARGIN,
    REALISTIC,
    /** Negative where shareholders put capital in. */
    DIVIDEND,
    /** Income less outgo at this time. */
    NET_CASH_FLOW,
    /** Over the year just ended. */
    PORTFOLIO_RETURN,
    /** Assets after the dividend less the statutory reserve, over those assets. */
    PUBLISHED_FREE_ASSET_RATIO,
    REALISTIC_FREE_ASSET_RATIO,
    /** The liabilities' discounted mean term. */
    MEAN_TERM,
    /** The share of the fund that a dynamic rule has moved into its second mix, for the coming year. */
    SHIFTED,
    /** 1 from the first ruin on, and 0 before. */
    RUINED,
    /** The initial assets that would just have met every payment. */
    REQUIRED_CAPITAL,
    ULTIMATE_SURPLUS,
    /** The fund that the premium basis expects. */
    TARGET_FUND,
    /** A pension scheme's assets by discounted cash flow, and smoothed. */
    DCF_ASSETS,
    SMOOTHED_ASSETS,
    /** Its past-service liabilities. */
    LIABILITIES,
    DISCONTINUANCE_RATIO,
    /** The cover for active members, once pensioners have been provided for. */
    ADJUSTED_DISCONTINUANCE_RATIO,
    MARKET_FUNDING_LEVEL,
    DCF_FUNDING_LEVEL,
    SMOOTHED_FUNDING_LEVEL,
    MARKET_CONTRIBUTION_RATE,
    DCF_CONTRIBUTION_RATE,
    SMOOTHED_CONTRIBUTION_RATE
}
