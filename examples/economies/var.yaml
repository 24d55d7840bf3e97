# The VAR(1) of Service and Sun (2004).
# The paper gives no parameters. These were fitted by 'ballast calibrate' to United States series from 1959 Q2 to
# 2007 Q4, and start from the end of 2007; docs/calibration.md names the series.
# A study uses it with  economy: {include: economies/var.yaml}
model: var
step: quarter
series: [growth, inflation, share_return, dividend_yield, short_rate, long_rate]
logged: [dividend_yield, short_rate, long_rate]
intercept: [0.00875494, 0.0155959, 0.169216, -0.169239, -0.152585, -0.106898]
coefficients:
  - - [0.210317, -0.17362, 0.0238087, 0.00183776, -0.00102689, -0.000872905]
    - [0.00487968, 0.568393, 0.000506216, 0.0016118, 0.0023187, -0.000557209]
    - [-0.353823, -1.99187, 0.0395162, 0.035511, -0.00730003, 0.00976655]
    - [0.536764, 2.48742, -0.0100787, 0.968396, 0.00573742, -0.0157093]
    - [3.24254, 2.69665, 0.40623, 0.0273674, 0.955159, -0.0192843]
    - [0.32455, 1.58642, 0.201783, 0.0249342, 0.0244726, 0.909419]
sd: [0.00791173, 0.00565018, 0.0713922, 0.0729331, 0.123955, 0.0797582]
correlations:
  - [1, 0.023232, 0.00472417, 0.00532086, 0.207432, 0.188215]
  - [0.023232, 1, -0.198199, 0.224931, 0.324418, 0.350051]
  - [0.00472417, -0.198199, 1, -0.985095, -0.10745, -0.10279]
  - [0.00532086, 0.224931, -0.985095, 1, 0.132654, 0.112101]
  - [0.207432, 0.324418, -0.10745, 0.132654, 1, 0.511085]
  - [0.188215, 0.350051, -0.10279, 0.112101, 0.511085, 1]
start:
  growth: [0.00525151]
  inflation: [0.015948]
  share_return: [-0.0120283]
  dividend_yield: [0.0187464]
  short_rate: [0.0301]
  long_rate: [0.0414202]
assets:
  cash: {type: cash}
  bond: {type: bond, term: 10, coupon: 6%, ageing: true}
  equities: {type: equities}
