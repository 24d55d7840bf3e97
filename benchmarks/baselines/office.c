/* The open endowment office on prepared rows, for the compiler to vectorise. office.py lays the rows out. */
#define LANES 64
#define YEARS 20
enum { GROWTH = 0, YIELD = 4, NET_FLOW = 8, DUE, ASSURED, REALISTIC, PRICES, DEFLATOR, RESERVE, ROWS = RESERVE + 7 };
typedef double Year[ROWS][LANES];

static inline double least(double a, double b) { return a < b ? a : b; }
static inline double most(double a, double b) { return a > b ? a : b; }

static inline double blend(const Year year, int first, const double *mix, int s) {
    return mix[0] * year[first][s] + mix[1] * year[first + 1][s] + mix[2] * year[first + 2][s] + mix[3] * year[first + 3][s];
}

static inline double net_reserve(const Year year, const double *mix, int s) {
    double rate = least(0.06, 0.925 * blend(year, YIELD, mix, s)), value = year[RESERVE + 6][s];
    for (int power = 5; power >= 0; power--) value = value * rate + year[RESERVE + power][s];
    return value;
}

/* Adds to totals the sum of the payouts, the sum of their squares, and the number of ruins. */
static inline void project_block(const Year *years, const double *weights, double opening, int wind_up, double *totals) {
    const double mix[4] = {weights[0], weights[1], weights[2], weights[3]};
    double assets[LANES], fund[LANES], payout[LANES], solvent[LANES], last[LANES], earlier[LANES];
    double first = net_reserve(years[0], mix, 0);
    double required = 1.04 * (first + years[0][DUE][0]) + 0.003 * (years[0][ASSURED][0] - first), ratio = opening / required - 1;
    for (int s = 0; s < LANES; s++) assets[s] = opening, fund[s] = required, solvent[s] = 1, payout[s] = last[s] = earlier[s] = 0;
    for (int t = 1; t <= YEARS; t++) {
        const double(*now)[LANES] = years[t], (*then)[LANES] = years[t - 1];
        double smoothing = t > 1 ? 0.5 : 0, to_average = t > 2 ? 0.5 : 1, at_horizon = t == YEARS;
        for (int s = 0; s < LANES; s++) {
            double held = (assets[s] + then[NET_FLOW][s]) * blend(now, GROWTH, mix, s);
            double reserve = net_reserve(now, mix, s), statutory = reserve + now[DUE][s];
            double margin = 0.04 * statutory + 0.003 * (now[ASSURED][s] - reserve), needed = statutory + margin;
            double before = held - ratio * needed, room = held - statutory - margin * (1.0 / 3);
            double plain = most(least(before - fund[s] - now[REALISTIC][s] + then[REALISTIC][s], 0.9 * (before - needed)), 0);
            double weakness = 1 - least(most(0.5 * (held - needed) / held, 0), 1), weight = smoothing * (1 - weakness * weakness);
            double dividend = least(most(plain + weight * (now[PRICES][s] * to_average * (last[s] + earlier[s]) - plain), 0), room);
            double ruined = room < 0, sold = wind_up ? most(ruined, at_horizon) : at_horizon;
            double paid = dividend + sold * (most(held - now[REALISTIC][s], 0) - dividend);
            payout[s] = payout[s] * now[GROWTH + 3][s] + (wind_up ? solvent[s] * paid : paid);
            solvent[s] *= 1 - ruined, earlier[s] = last[s], last[s] = dividend * now[DEFLATOR][s];
            assets[s] = held - dividend, fund[s] = before - dividend;
        }
    }
    double sum = 0, squares = 0, ruins = 0;
    for (int s = 0; s < LANES; s++) sum += payout[s], squares += payout[s] * payout[s], ruins += 1 - solvent[s];
    totals[0] += sum, totals[1] += squares, totals[2] += ruins;
}

/* WIND_UP is set when compiling, so that the choice costs nothing in the loop. */
void project(int blocks, const Year (*rows)[YEARS + 1], int mixes, const double (*mix)[4], double opening, double (*totals)[3]) {
    for (int b = 0; b < blocks; b++)
        for (int m = 0; m < mixes; m++) project_block(rows[b], mix[m], opening, WIND_UP, totals[m]);
}
