# The random walk of Service and Sun (2004).
# The paper gives no parameters. These were fitted by 'ballast calibrate' to United States series from 1959 Q2 to
# 2007 Q4, and start from the end of 2007; docs/calibration.md names the series.
# A study uses it with  economy: {include: economies/random-walk.yaml}
model: random_walk
step: quarter
series: [inflation, share_return, dividend_yield, short_rate, long_rate]
mean:
  share_return: 0.0167432
sd: [0.00620022, 0.0719582, 0.00263938, 0.00876709, 0.00659937]
correlations:
  - [1, -0.09835, 0.143908, 0.323922, 0.3162]
  - [-0.09835, 1, -0.92527, -0.111925, -0.180004]
  - [0.143908, -0.92527, 1, 0.195158, 0.293708]
  - [0.323922, -0.111925, 0.195158, 1, 0.657522]
  - [0.3162, -0.180004, 0.293708, 0.657522, 1]
start:
  inflation: [0.015948]
  share_return: [-0.0120283]
  dividend_yield: [0.0187464]
  short_rate: [0.0301]
  long_rate: [0.0414202]
assets:
  cash: {type: cash}
  bond: {type: bond, term: 10, coupon: 6%, ageing: true}
  equities: {type: equities}
