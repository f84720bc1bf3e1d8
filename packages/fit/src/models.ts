/** Ready-made formulas of the columns x and y. The search for a start knows nothing of them. */
export const models = {
  linear: 'y ~ intercept + slope*x',
  quadratic: 'y ~ a + b*x + c*x^2',
  exponential: 'y ~ amplitude*exp(rate*x)',
  decay: 'y ~ amplitude*exp(-rate*x) + offset',
  'double-exponential': 'y ~ amplitude1*exp(-rate1*x) + amplitude2*exp(-rate2*x) + offset',
  power: 'y ~ coefficient*x^exponent',
  gaussian: 'y ~ height*exp(-(x - center)^2/(2*width^2)) + offset',
  lorentzian: 'y ~ height/(1 + ((x - center)/width)^2) + offset',
  logistic: 'y ~ height/(1 + exp(-rate*(x - center))) + offset',
  gompertz: 'y ~ height*exp(-exp(-rate*(x - center)))',
  'michaelis-menten': 'y ~ vmax*x/(km + x)',
  hill: 'y ~ bottom + (top - bottom)/(1 + (ec50/x)^slope)',
  sine: 'y ~ amplitude*sin(2*pi*frequency*x + phase) + offset',
  'damped-sine': 'y ~ amplitude*exp(-rate*x)*sin(2*pi*frequency*x + phase) + offset',
} as const;
