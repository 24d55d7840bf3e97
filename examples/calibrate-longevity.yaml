# Fits the Lee-Carter model to the deaths of an invented population, simulated with a drift of -0.7 and a volatility of 0.85.
#   ballast calibrate examples/calibrate-longevity.yaml
name: Lee-Carter on an invented population

model: lee_carter
ages: {from: 55, to: 95}
# years: {from: 1990, to: 2019}   # by default, all that both tables cover

# From the Human Mortality Database: {file: Deaths_1x1.txt, column: Male}, and Exposures_1x1.txt likewise.
deaths: {file: calibrate-deaths.csv, column: Deaths}
exposures: {file: calibrate-deaths.csv, column: Exposure}
