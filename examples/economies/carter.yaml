# Carter's model, as Service and Sun (2004) give it.
# The paper gives no parameters. These were fitted by 'ballast calibrate' to United States series from 1959 Q2 to
# 2007 Q4, and start from the end of 2007; docs/calibration.md names the series.
# A study uses it with  economy: {include: economies/carter.yaml}
model: carter
step: quarter
parameters:
  inflation:
    phi: 0.172085
    theta1: 0.880585
    theta2: -0.321839
    sd: 0.00514102
  short_rate:
    omega1: -0.0495361
    omega2: 0.0377875
    theta: 0.0407187
    sd: 0.00200445
  long_rate:
    omega: 0.492112
    sd: 0.00115048
  share_return:
    mean: 0.017114
    sd: 0.0725718
  dividend_yield:
    mean: 0.00680542
    omega: 0.0171746
    phi: 0.854514
    theta: 0.936535
    sd: 0.000839613
start:
  inflation: [0.00825705, 0.0114582, 0.00686257, 0.0086201, 0.015948]
  short_rate: [0.0492, 0.0495, 0.0472, 0.04, 0.0301]
  long_rate: [0.0461198, 0.0461198, 0.0516503, 0.0457108, 0.0414202]
  share_return: [0.0722144, -0.00670832, 0.0734564, -0.0113374, -0.0120283]
  dividend_yield: [0.0175654, 0.0181172, 0.0172832, 0.0180213, 0.0187464]
start_shocks:
  inflation: [0.0039394, 0.0082792, 0.000876219, 0.000655379, 0.00732061]
  short_rate: [-0.000432774, 0.000187715, 0.000080675, -0.0018064, -0.00249542]
  dividend_yield: [0.000123978, -0.000473336, -0.000323257, -0.0000662185, -0.000210853]
yield_floor: 0.5%   # as in the random walk; without it, the rates often fall below zero
assets:
  cash: {type: cash}
  bond: {type: bond, term: 10, coupon: 6%, ageing: true}
  equities: {type: equities}
